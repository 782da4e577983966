// What the course adds to JupyterLite. There is no server, so a student's files are in this browser's own storage.
"use strict";
(async () => {
  const FORMAT = 1; // of the file that "Download my work" writes
  const PROGRESS = "my_progress.jsonl";
  const published = 1000 * document.currentScript.dataset.published;
  const asked = new URLSearchParams(location.search);

  async function until(condition) {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve, 50));
  }

  await until(() => window.jupyterapp);
  const app = window.jupyterapp;
  const contents = app.serviceManager.contents;

  // As display/save_hook.py does on a server: a widget dies with its kernel, so only its picture is saved.
  const save = contents.save.bind(contents);
  contents.save = (path, model) => {
    for (const output of (model?.content?.cells ?? []).flatMap((cell) => cell.outputs ?? [])) {
      if (output.metadata?.consol_lib) delete output.data["application/vnd.jupyter.widget-view+json"];
    }
    return save(path, model);
  };

  // A server joins the lines of a stored output. JupyterLite does not, and its table of contents then fails.
  const get = contents.get.bind(contents);
  contents.get = async (...request) => {
    const model = await get(...request);
    for (const { data = {} } of (model?.content?.cells ?? []).flatMap((cell) => cell.outputs ?? [])) {
      for (const kind in data) if (kind.startsWith("text/") && Array.isArray(data[kind])) data[kind] = data[kind].join("");
    }
    return model;
  };

  // JupyterLite would take the arrow keys from a slider, and Enter from an answer box, as commands of its own.
  const processKey = app.commands.processKeydownEvent.bind(app.commands);
  app.commands.processKeydownEvent = (event) => {
    if (!event.target.closest?.(".jupyter-widgets")) return processKey(event);
    if (event.key === "Enter" && event.target.type === "text") event.target.dispatchEvent(new Event("change", { bubbles: true }));
  };

  async function ownFiles(folder = "") {
    const found = [];
    for (const item of (await contents.get(folder, { content: true })).content) {
      if (item.type === "directory") found.push(...(await ownFiles(item.path)));
      else if (Date.parse(item.last_modified) !== published) found.push(await contents.get(item.path, { content: true }));
    }
    return found;
  }

  async function saveOpenFiles() {
    for (const { context } of app.shell.widgets("main")) if (context?.model.dirty) await context.save();
  }

  async function download() {
    await saveOpenFiles();
    const files = (await ownFiles()).map(({ path, type, format, content }) => ({ path, type, format, content }));
    const href = URL.createObjectURL(new Blob([JSON.stringify({ course: "consol_lib", format: FORMAT, files })]));
    Object.assign(document.createElement("a"), { href, download: "my_consolidation_work.json" }).click();
    return `Files downloaded: ${files.length}.`;
  }

  const textOf = (file) => (file.format === "base64" ? atob(file.content) : file.content);

  // Nothing is replaced. Two records of progress are joined, and any other file that differs is put beside its namesake.
  async function putBack(upload) {
    const work = await upload.text().then(JSON.parse).catch(() => null);
    if (work?.course !== "consol_lib" || !Array.isArray(work.files)) return "That is not a file from Download my work.";
    if (work.format !== FORMAT) return "That file is from a newer version of the course.";
    await saveOpenFiles();
    const own = new Map((await ownFiles()).map((file) => [file.path, file]));
    const open = [...app.shell.widgets("main")].map((widget) => widget.context);
    let beside = 0;
    for (const file of work.files) {
      const here = own.get(file.path);
      let path = file.path;
      if (here && JSON.stringify(here.content) === JSON.stringify(file.content)) continue;
      if (here && path.endsWith(PROGRESS)) {
        const lines = new Set(textOf(here).split("\n"));
        const earlier = textOf(file).split("\n").filter((line) => !lines.has(line));
        Object.assign(file, { format: "text", content: [...earlier, textOf(here)].join("\n") });
      } else if (here) {
        for (let copy = 1; own.has(path); copy++) path = file.path.replace(/(\.[^./]*)?$/, ` (put back ${copy})$1`);
        beside++;
      }
      const parts = path.split("/");
      for (let depth = 1; depth < parts.length; depth++) {
        const folder = parts.slice(0, depth).join("/");
        await contents.get(folder).catch(() => save(folder, { type: "directory", format: "json", content: null }));
      }
      await save(path, { ...file, path, name: parts.at(-1) });
      await open.find((context) => context?.path === path)?.revert();
    }
    const kept = beside ? ` ${beside} differed from yours, and have "put back" in their names.` : "";
    return `Files put back: ${work.files.length}.${kept} Run the notebook again to see your answers.`;
  }

  // JupyterLab's own command would leave the reader at the foot of the page.
  async function runAll() {
    const panel = app.shell.currentWidget;
    if (!panel?.sessionContext) return;
    await panel.sessionContext.ready;
    const running = app.commands.execute("notebook:run-all-cells");
    await new Promise((resolve) => setTimeout(resolve, 300));
    panel.content.activeCellIndex = 0;
    panel.content.deselectAll();
    await panel.content.scrollToItem(0);
    await running;
  }

  await app.restored;
  const bar = document.createElement("div");
  bar.id = "consol-bar";
  bar.innerHTML = `<style>
    #main { top: var(--consol-bar) !important; }
    #consol-bar { position: fixed; inset: 0 0 auto; z-index: 100; display: flex; flex-wrap: wrap; gap: 4px 12px;
      align-items: center; padding: 4px 8px; background: #fde3b5; color: #222; font: 13px/1.4 sans-serif; }
    #consol-bar button { min-height: 26px; }
    #consol-bar a { color: #0a4f87; text-decoration: underline; }
    </style>
    <button id="consol-run">Run all cells</button>
    <span>Your work is kept in this browser only. Clearing its data, or closing a private window, deletes it.</span>
    <button id="consol-download">Download my work</button> <button id="consol-put-back">Put it back</button>
    <a href="../../index.html">Reading pages</a> <b role="status"></b> <input type="file" accept=".json" hidden>`;
  document.body.append(bar);
  new ResizeObserver(() => {
    document.documentElement.style.setProperty("--consol-bar", `${bar.offsetHeight}px`);
    dispatchEvent(new Event("resize"));
  }).observe(bar);

  const chooser = bar.querySelector("input");
  const say = async (doing) => {
    bar.querySelector("b").textContent = await doing.catch((error) => `That did not work: ${error.message}`);
  };
  bar.querySelector("#consol-run").onclick = runAll;
  bar.querySelector("#consol-download").onclick = () => say(download());
  bar.querySelector("#consol-put-back").onclick = () => chooser.click();
  chooser.onchange = () => say(putBack(chooser.files[0])).then(() => { chooser.value = ""; });

  // The address names the open notebook, so that reloading the page returns to it.
  setInterval(() => {
    const path = app.shell.currentWidget?.context?.path;
    if (path && new URLSearchParams(location.search).get("path") !== path) {
      history.replaceState(history.state, "", `index.html?path=${encodeURIComponent(path)}`);
    }
  }, 500);
  navigator.storage?.persist?.();

  if (asked.has("run")) {
    await until(() => app.shell.currentWidget?.context?.path === asked.get("path"));
    await runAll();
  }
})();
