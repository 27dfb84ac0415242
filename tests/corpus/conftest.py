import pytest


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty current folder, so that paths are short."""
    monkeypatch.chdir(tmp_path)
    return tmp_path
