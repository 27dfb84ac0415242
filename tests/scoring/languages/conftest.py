from functools import cache

import pytest
from engines import use_engine

from inkgrep.native import PYTHON, engine_names
from inkgrep.scoring.languages import words


@pytest.fixture(params=sorted({engine_names()[0], PYTHON}))
def each_engine(request, monkeypatch):
    use_engine(monkeypatch, request.param)
    # A list holds the trie of the engine that loaded it.
    monkeypatch.setattr(words, "_loaded", cache(words._loaded.__wrapped__))
