import pytest

from inkgrep.match.backends.choice import PYTHON, VARIABLE, engine_names


@pytest.fixture(params=sorted({engine_names()[0], PYTHON}))
def each_engine(request, monkeypatch):
    monkeypatch.setenv(VARIABLE, request.param)
