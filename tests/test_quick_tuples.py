"""The quick named tuple against the standard one."""

import copy
import inspect
import pickle
import typing

import pytest

from inkgrep import quick_tuples
from inkgrep.corpus.document import Source


def outcome(action):
    try:
        return action()
    except Exception as error:
        return type(error)


def behaviour(base):
    class Span(base):
        """A part."""

        start: int
        count: int
        note: str = "none"

        @property
        def end(self):
            return self.start + self.count

    def disorderly():
        class Wrong(base):
            first: int = 0
            second: int

    one = Span(count=2, start=1)
    actions = [
        lambda: (repr(one), tuple(one), one.end, one.count, hash(one), one == (1, 2, "none")),
        lambda: (Span._fields, Span._field_defaults, Span.__match_args__, Span.__doc__, Span.__annotations__),
        lambda: (one._asdict(), repr(one._replace(note="x")), repr(Span._make([1, 2, "y"]))),
        lambda: str(inspect.signature(Span)),
        lambda: repr(copy.deepcopy(one)),
        lambda: Span(1),
        lambda: Span(1, 2, 3, 4),
        lambda: Span(1, 2, end=3),
        lambda: setattr(one, "start", 0),
        lambda: setattr(one, "other", 0),
        disorderly,
    ]
    return [outcome(action) for action in actions]


def test_it_behaves_as_the_standard_one_does():
    assert behaviour(quick_tuples.NamedTuple) == behaviour(typing.NamedTuple)


def test_it_survives_pickling():
    assert repr(pickle.loads(pickle.dumps(Source("a", 1)))) == "Source(path='a', size=1, named=False)"


def test_an_unknown_field_cannot_be_replaced():
    with pytest.raises(ValueError, match="length"):
        Source("a", 1)._replace(length=2)
