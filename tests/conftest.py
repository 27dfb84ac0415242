import signal

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# A shell starts a background job with Ctrl-C ignored, and the commands under test would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(autouse=True)
def private_cache(tmp_path_factory, monkeypatch):
    """Keep the user's own indexes out of the tests, and the tests' out of the user's cache."""
    monkeypatch.setenv("INKGREP_INDEX_DIR", str(tmp_path_factory.mktemp("indexes")))
    monkeypatch.delenv("INKGREP_CONFIG", raising=False)
