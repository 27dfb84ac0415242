"""The quick decorator against the standard one."""

import copy
import dataclasses
import pickle
import subprocess
import sys

import pytest

from inkgrep import Confusions, Step, quick_dataclasses


def classes(module, **options):
    @module.dataclass(**options)
    class Base:
        name: str
        size: int = 1
        tags: tuple = module.field(default_factory=tuple, repr=False)
        note: str = module.field(default="", compare=False)

    @module.dataclass(**options)
    class Child(Base):
        extra: int = module.field(kw_only=True)

    return Base, Child


def outcome(action):
    try:
        return action()
    except Exception as error:
        return type(error)


def behaviour(module, options):
    base, child = classes(module, **options)
    one = base(name="a", tags=(1,))
    actions = [
        lambda: repr(one),
        lambda: repr(child("a", 2, extra=3)),
        lambda: child(name="a"),
        lambda: [one == other for other in (base(name="a", tags=(1,), note="x"), base(name="a"), "a")],
        lambda: hash(one),
        lambda: hasattr(one, "__dict__"),
        lambda: base.__match_args__,
        lambda: repr(module.replace(one, size=5)),
        lambda: module.replace(one, absent=5),
        lambda: repr(dataclasses.replace(one, size=5)),
        lambda: dataclasses.asdict(child(name="a", extra=3)),
        lambda: [(field.name, field.type, field.default, field.repr) for field in dataclasses.fields(child)],
        lambda: copy.deepcopy(one) == one,
        lambda: setattr(one, "size", 2),
        lambda: delattr(one, "size"),
    ]
    return [outcome(action) for action in actions]


@pytest.mark.parametrize("slots", [False, True])
@pytest.mark.parametrize("options", [{}, {"frozen": True}, {"frozen": True, "kw_only": True}])
def test_classes_behave_as_standard_ones(options, slots):
    options = options | {"slots": slots}
    assert behaviour(quick_dataclasses, options) == behaviour(dataclasses, options)


@pytest.mark.parametrize("value", [Step("match", "a", "a", 0.0), Confusions(rules={"m": {"rn": 0.3}})])
def test_public_classes_can_be_pickled(value):
    assert pickle.loads(pickle.dumps(value)) == value


def test_a_plain_search_imports_nothing_slow(tmp_path):
    (tmp_path / "page.txt").write_text("Last night Mrs. Billmgton sang at the Opera.\n")
    script = "import sys; from inkgrep.cli.search import main; main(); print(*sys.modules)"
    command = [sys.executable, "-c", script, "Billington", tmp_path / "page.txt"]
    hit, modules = subprocess.check_output(command, text=True).splitlines()
    assert "Billmgton" in hit
    assert {"dataclasses", "inspect", "typer", "rich", "yaml", "lxml"}.isdisjoint(modules.split())
