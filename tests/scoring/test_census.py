import pytest
from hypothesis import given
from hypothesis import strategies as st

from inkgrep.scoring import census
from inkgrep.scoring.census import Census, Evidence


def evidence(spelling):
    return Evidence(0.0, spelling, b"")


matches = st.lists(st.tuples(st.integers(0, 1), st.none() | st.text("ab", max_size=3).map(evidence)))


@pytest.mark.parametrize("most_spellings", [census.MOST_SPELLINGS, 3])
@given(parts=st.lists(matches, max_size=4))
def test_no_division_of_the_work_changes_a_count(most_spellings, parts):
    whole, every = Census(), [match for part in parts for match in part]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(census, "MOST_SPELLINGS", most_spellings)
        patch.setattr(census, "_SKETCH_CELLS", 1 << 16)
        for part in parts:
            own = Census()
            for match in part:
                own.count(*match)
            whole.add(own)
        for pattern, seen in every:
            counted = whole.exact[pattern] if seen is None else whole.times(pattern, seen.spelling)
            assert counted == every.count((pattern, seen))
