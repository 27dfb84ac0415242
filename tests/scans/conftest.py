import pytest


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def _readings(tmp_path_factory):
    return tmp_path_factory.mktemp("readings")


@pytest.fixture
def shared_readings(private_cache, _readings, monkeypatch):
    """So that a page that many tests use is read once."""
    monkeypatch.setenv("INKGREP_INDEX_DIR", str(_readings))
