// Plays the explorers that `consol site` has recorded. tracing.py describes the tables.
"use strict";
(() => {
  const STEP = 100; // ms between frames, when playing

  function element(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  // A script, and not a fetch, so that a site opened from a folder works too.
  window.consolFrames = (script, packed) => script.unpack(packed);

  async function load(address) {
    const packed = await new Promise((unpack, onerror) =>
      document.head.append(element("script", { src: address, unpack, onerror })));
    const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
    const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    const recording = await new Response(text).json();
    for (const pen of recording.pens.filter((pen) => pen[0]?.startsWith("data:"))) {
      pen.image = element("img", { src: pen[0] });
      await pen.image.decode();
    }
    return recording;
  }

  function pathOf(recording, shape) {
    if (!shape.path) {
      let text = "";
      for (let at = 0; at < shape.length; at += 3) text += `M${shape[at + 1]} ${shape[at + 2]}${recording.pieces[shape[at]]}`;
      shape.path = new Path2D(text);
    }
    return shape.path;
  }

  function paint(context, recording, marks) {
    for (const mark of marks) {
      const [penNumber, clipNumber, shape] = recording.marks[mark];
      const pen = recording.pens[penNumber];
      const [fill, stroke, lineWidth, lineCap, lineJoin, dashes] = pen;
      context.save();
      for (const clip of recording.clips[clipNumber]) context.clip(pathOf(recording, clip));
      if (pen.image) {
        context.drawImage(pen.image, ...shape);
      } else if (fill) {
        context.fillStyle = fill;
        context.fill(pathOf(recording, shape));
      }
      if (stroke) {
        Object.assign(context, { strokeStyle: stroke, lineWidth, lineCap, lineJoin, lineDashOffset: dashes[0] });
        context.setLineDash(dashes.slice(1));
        context.stroke(pathOf(recording, shape));
      }
      context.restore();
    }
  }

  // Each control is an object with its row, and a position that can be read and set.
  function slider(control, changed) {
    const input = element("input", { type: "range", max: control.texts.length - 1, oninput: changed });
    const value = element("span", { className: "value", ariaHidden: "true" });
    const row = element("div", { className: "control" },
      element("label", {}, element("span", { className: "name", innerHTML: control.label }), input), value);
    return {
      row,
      get: () => input.valueAsNumber,
      set(position) {
        input.value = position;
        value.textContent = control.texts[position];
        input.setAttribute("aria-valuetext", control.texts[position]);
      },
    };
  }

  let groups = 0;
  function choice(control, changed) {
    const name = `consol-choice-${groups++}`;
    const inputs = control.texts.map(() => element("input", { type: "radio", name, onchange: changed }));
    const title = element("span", { className: "name", id: name, innerHTML: control.label });
    const row = element("div", { className: "control" }, title,
      ...inputs.map((input, at) => element("label", { className: "option" }, input, ` ${control.texts[at]}`)));
    row.setAttribute("role", "radiogroup");
    row.setAttribute("aria-labelledby", name);
    return { row, get: () => inputs.findIndex((input) => input.checked), set: (at) => { inputs[at].checked = true; } };
  }

  function start(figure, recording) {
    const [width, height] = recording.size;
    const canvases = [...figure.querySelectorAll(".pane img")].map((still) => {
      const canvas = element("canvas", { width: still.getAttribute("width") });
      canvas.height = Math.round((canvas.width * height) / width);
      canvas.setAttribute("role", "img");
      canvas.setAttribute("aria-label", still.alt);
      still.replaceWith(canvas);
      return canvas;
    });
    const readouts = element("div", { className: "readouts" });
    readouts.setAttribute("role", "status");
    let timer = null;

    function show() {
      let number = 0;
      controls.forEach((control, at) => {
        control.set(control.get());
        number = number * recording.controls[at].texts.length + control.get();
      });
      const [background, said, ...marks] = recording.frames[number];
      for (const canvas of canvases.filter((canvas) => canvas.offsetParent)) {
        const context = canvas.getContext("2d");
        context.setTransform(canvas.width / width, 0, 0, canvas.width / width, 0, 0);
        context.fillStyle = "white";
        context.fillRect(0, 0, width, height);
        paint(context, recording, [...recording.backgrounds[background], ...marks]);
      }
      readouts.innerHTML = recording.readouts[said];
    }

    function pause() {
      clearInterval(timer);
      timer = null;
      readouts.removeAttribute("aria-live");
      for (const button of figure.querySelectorAll(".play")) button.textContent = "Play";
    }

    function play(control, last, button) {
      if (timer) return pause();
      if (control.get() === last) control.set(0);
      button.textContent = "Pause";
      readouts.setAttribute("aria-live", "off");
      timer = setInterval(() => {
        control.set(Math.min(control.get() + 1, last));
        show();
        if (control.get() === last) pause();
      }, Math.max(STEP, 4000 / last));
    }

    function reset() {
      pause();
      controls.forEach((control, at) => control.set(recording.controls[at].opening));
      show();
    }

    const controls = recording.controls.map((described) => {
      const control = (described.slides ? slider : choice)(described, show);
      if (described.plays) {
        const button = element("button", { className: "play", type: "button" }, "Play");
        button.onclick = () => play(control, described.texts.length - 1, button);
        control.row.append(button);
      }
      return control;
    });
    figure.prepend(element("div", { className: "controls" }, ...controls.map((control) => control.row),
      element("button", { className: "reset", type: "button", onclick: reset }, "Reset")));
    figure.append(readouts);
    if (recording.controls.some((control) => control.thinned)) {
      const run = document.querySelector(".consol-run")?.cloneNode(true) ?? "Run the notebook";
      if (run.className) run.className = "";
      figure.append(element("p", { className: "thinned" }, "These sliders have only some of their positions. ", run, " for them all."));
    }
    reset();
    new ResizeObserver(show).observe(figure); // a second pane appears in a narrow window
    if ("autoplay" in figure.dataset && !matchMedia("(prefers-reduced-motion)").matches) figure.querySelector(".play").click();
  }

  const watcher = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      watcher.unobserve(target);
      load(target.dataset.frames).then(
        (recording) => start(target, recording),
        () => target.append(element("p", {}, "The sliders could not be loaded, so this is a still picture.")));
    }
  }, { rootMargin: "500px" });
  addEventListener("DOMContentLoaded", () => document.querySelectorAll("[data-frames]").forEach((figure) => watcher.observe(figure)));
})();
