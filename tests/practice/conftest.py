import pytest


@pytest.fixture
def exercises(tmp_path, monkeypatch):
    """An empty folder to work in, where progress is kept."""
    monkeypatch.delenv("CONSOL_PROGRESS")
    monkeypatch.setattr("consol_lib.practice.record._OPEN", {})
    monkeypatch.chdir(tmp_path)
    return tmp_path
