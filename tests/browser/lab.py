"""Real JupyterLab in Chromium, for the browser test and the benchmark."""

import contextlib
import json
import os
import re
import shutil
import subprocess
import sys
import time

from playwright.sync_api import expect, sync_playwright

from tests.needs import require

PATIENCE = 90_000  # ms
BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")


def find_chromium():
    return os.environ.get("CONSOL_CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)


def require_chromium():
    require(
        find_chromium(), "Chromium is not on PATH. Install it, or set CONSOL_CHROMIUM to Chrome's or Edge's executable."
    )


@contextlib.contextmanager
def served(folder):
    """Run `consol lab` with private settings, and give the address that it tells the student to open."""
    home, log = folder / "jupyter", folder / "server.log"
    settings = home / "settings/@jupyterlab/notebook-extension/tracker.jupyterlab-settings"
    settings.parent.mkdir(parents=True)
    settings.write_text(json.dumps({"windowingMode": "none"}))  # keep every cell on the page
    places = {"JUPYTER_CONFIG_DIR": "config", "JUPYTER_DATA_DIR": "data", "JUPYTER_RUNTIME_DIR": "runtime"}
    places |= {"JUPYTERLAB_SETTINGS_DIR": "settings", "JUPYTERLAB_WORKSPACES_DIR": "workspaces"}
    command = [
        *(sys.executable, "-c", "from consol_lib.cli import main; main()", "lab", str(folder / "course")),
        *("--no-browser", "--ip=127.0.0.1"),
        *("--expose-app-in-browser", "--LabApp.news_url=None", "--LabApp.extension_manager=readonly"),
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        *(["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
    ]
    env = os.environ | {name: str(home / place) for name, place in places.items()}
    with log.open("w") as output, subprocess.Popen(command, env=env, stdout=output, stderr=output) as server:
        try:
            deadline = time.monotonic() + PATIENCE / 1000
            while not (address := re.search(r"http://127\.0\.0\.1:\d+/\S*token=\w{48}", log.read_text())):
                assert server.poll() is None and time.monotonic() < deadline, log.read_text()
                time.sleep(0.2)
            yield address[0]
        finally:
            server.terminate()


@contextlib.contextmanager
def lab_page(folder, **options):
    expect.set_options(timeout=PATIENCE)
    with served(folder) as address, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium())
        page = browser.new_page(**{"viewport": {"width": 1400, "height": 1000}} | options)
        page.set_default_timeout(PATIENCE)
        page.goto(address)
        wait_for_kernel(page)
        yield page
        browser.close()


def command(page, name, **arguments):
    page.evaluate("async ([name, args]) => { await jupyterapp.commands.execute(name, args) }", [name, arguments])


def wait_for_kernel(page):
    """Wait for the open notebook's kernel, and give its id."""
    kernel = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"
    page.wait_for_function(f"{kernel}?.status === 'idle'")
    return page.evaluate(f"{kernel}.id")


def open_notebook(page, path):
    command(page, "docmanager:open", path=path)
    page.wait_for_function("path => jupyterapp.shell.currentWidget?.context?.path === path", arg=path)
    return wait_for_kernel(page)


def run_all(page):
    command(page, "notebook:run-all-cells")
    expect(page.locator(".widget-image:visible").first).to_have_attribute("src", re.compile("blob:"))


def close_notebook(page):
    """Save, stop the kernel and close the tab."""
    command(page, "docmanager:save")
    page.evaluate("async () => { await jupyterapp.serviceManager.sessions.shutdownAll() }")
    page.evaluate("() => jupyterapp.shell.currentWidget.dispose()")
