import functools
import html
import http.server
import re
import shutil
import threading

import pytest
from playwright.sync_api import expect, sync_playwright

from consol_lib.cli import main
from tests.browser import lab
from tests.needs import require_extra
from tests.test_docs import ROOT


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    require_extra("myst_nb", "teach")
    out = tmp_path_factory.mktemp("site")
    assert main(["site", "--out", str(out)]) == 0
    return out


def test_every_link_and_picture_is_there_and_no_solution_is(site):
    assert not (site / "solutions").exists() and "solutions/" not in (site / "searchindex.js").read_text(
        encoding="utf-8"
    )
    for page in site.glob("[!_]*/**/*.html"):
        text = page.read_text(encoding="utf-8")
        links = {html.unescape(link) for link in re.findall(r'(?:href|src)="(?!https://)([^"#?]+)', text)}
        assert [link for link in links if not (page.parent / link).exists()] == [], page
        assert "xref myst" not in text and not re.search(r'<img (?![^>]*alt="[^"]{30})', text), page


def test_solutions_can_be_included_and_nothing_is_overwritten(site, tmp_path, capsys):
    for folder in ("notebooks", "exercises", "solutions"):
        (tmp_path / folder).mkdir()
        shutil.copy(ROOT / folder / "01_spring_analogy.ipynb", tmp_path / folder)
    assert main(["site", "--course", str(tmp_path), "--solutions", "--out", str(tmp_path / "out")]) == 0
    assert "../solutions/01_spring_analogy.html" in (tmp_path / "out/exercises/01_spring_analogy.html").read_text(
        encoding="utf-8"
    )
    assert main(["site", "--out", str(site)]) == 1 and "not a new or empty folder" in capsys.readouterr().err


@pytest.mark.parametrize("width", [1280, 375])
def test_in_a_browser(site, width):
    lab.require_chromium()
    handler = type("Quiet", (http.server.SimpleHTTPRequestHandler,), {"log_message": lambda *_: None})
    with (
        http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(handler, directory=site)) as server,
        sync_playwright() as playwright,
    ):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        home, faults = f"http://127.0.0.1:{server.server_port}/", []
        page = playwright.chromium.launch(executable_path=lab.find_chromium()).new_page(
            viewport={"width": width, "height": 800}
        )
        expect.set_options(timeout=lab.PATIENCE)
        page.route(
            lambda url: not url.startswith(home), lambda route: (faults.append(route.request.url), route.abort())
        )
        page.on(
            "response",
            lambda response: response.status < 400 or "favicon" in response.url or faults.append(response.url),
        )
        page.on("pageerror", faults.append)
        for name in (
            "notebooks/09_oedometer_test",
            "notebooks/worked_examples/07_raft_centre_and_corner",
            "exercises/09_oedometer_test",
        ):
            page.goto(f"{home}{name}.html")
            expect(page.locator("article mjx-container:visible").first).to_be_visible()
            page.evaluate("async () => { await MathJax.startup.promise }")
            assert page.locator("mjx-merror").count() == 0 and "$" not in page.locator("article").inner_text()
            assert page.evaluate(
                "[...document.querySelectorAll('article img')].every(image => image.naturalWidth > 1000)"
            )
            assert page.evaluate("document.documentElement.scrollWidth") <= width
        page.goto(f"{home}search.html?q=Asaoka")
        expect(page.locator("#search-results")).to_contain_text("Creep and monitoring")
        server.shutdown()
    assert faults == []
