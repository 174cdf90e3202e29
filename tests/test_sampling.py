import importlib
import sys

from hypothesis import given
from hypothesis import strategies as st


def test_the_examples_do_not_depend_on_what_has_been_imported(tmp_path, monkeypatch):
    drawn = []

    @given(st.lists(st.integers(1000, 2000), min_size=20))
    def draw(numbers):
        drawn.append(numbers)

    draw()
    before = drawn.copy()
    drawn.clear()
    (tmp_path / "with_numbers.py").write_text(f"NUMBERS = {list(range(1000, 1100))}")
    monkeypatch.syspath_prepend(tmp_path)
    importlib.import_module("with_numbers")
    try:
        draw()
    finally:
        del sys.modules["with_numbers"]
    assert drawn == before
