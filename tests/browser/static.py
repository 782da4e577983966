"""A plain file server on loopback, and Chromium with nothing else within its reach."""

import contextlib
import functools
import http.server
import os
import threading
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser import lab
from tests.needs import require


def pyodide_folder():
    folder = os.environ.get("CONSOL_PYODIDE")
    if not folder:
        pytest.skip("CONSOL_PYODIDE does not name a folder that holds Pyodide.")
    require(Path(folder).is_dir(), f"CONSOL_PYODIDE is {folder}, which is not a folder.")
    return Path(folder)


@contextlib.contextmanager
def serving(folder):
    """The address of `folder`, as a sub-folder of the server, and a list of the paths that have been asked for."""
    asked = []

    class Handler(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            asked.append(getattr(self, "path", ""))

    handler = functools.partial(Handler, directory=folder.parent)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        server.handle_error = lambda *_: None  # a browser that leaves a page drops its connections
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/{folder.name}/", asked
        finally:
            server.shutdown()


@contextlib.contextmanager
def chromium():
    lab.require_chromium()
    expect.set_options(timeout=lab.PATIENCE)
    with sync_playwright() as playwright:
        # Any name but loopback's fails to resolve, in the page's workers too.
        rules = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        browser = playwright.chromium.launch(executable_path=lab.find_chromium(), args=[rules])
        yield browser
        browser.close()


def visitor(browser, home, width=1280, **options):
    """A page in a new profile, and a list that collects its script errors and any request beyond `home`."""
    context, faults = browser.new_context(viewport={"width": width, "height": 900}, **options), []
    context.set_default_timeout(lab.PATIENCE)
    home = home if home == "file://" else home.rsplit("/", 2)[0]  # JupyterLite's own worker answers at the top
    context.on(
        "request", lambda request: request.url.startswith((home, "blob:", "data:")) or faults.append(request.url)
    )
    context.on("weberror", lambda error: faults.append(str(error.error)))
    return context.new_page(), faults
