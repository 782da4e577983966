import pytest


@pytest.fixture
def shown(monkeypatch):
    """The MIME bundles that the library hands to Jupyter."""
    bundles = []
    for module in ("picture", "steps"):
        monkeypatch.setattr(f"consol_lib.display.{module}.display", lambda data, **_: bundles.append(data))
    return bundles
