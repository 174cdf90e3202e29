from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Barrier

import pytest

from tools.lite.downloads import kept_folder


def writing(text):
    return lambda folder: (folder / "wheel").write_text(text)


def test_a_folder_is_filled_only_once(tmp_path):
    folder = tmp_path / "build" / "kept"
    assert kept_folder(folder, writing("first")) == folder
    assert kept_folder(folder, lambda _: pytest.fail("It was fetched again.")) == folder
    assert (folder / "wheel").read_text() == "first"


def test_two_that_fetch_at_the_same_time_both_get_the_folder(tmp_path):
    folder, both_have_begun = tmp_path / "kept", Barrier(2)

    def fill(draft):
        both_have_begun.wait(timeout=120)
        (draft / "wheel").write_text("whole")

    with ThreadPoolExecutor(2) as workers:
        assert list(workers.map(kept_folder, [folder] * 2, [fill] * 2)) == [folder] * 2
    assert (folder / "wheel").read_text() == "whole"
    assert list(tmp_path.iterdir()) == [folder]


def test_a_download_that_stops_leaves_nothing_and_is_made_again(tmp_path):
    def fill_half(draft):
        (draft / "wheel").write_text("half")
        raise ConnectionError

    with pytest.raises(ConnectionError):
        kept_folder(tmp_path / "kept", fill_half)
    assert list(tmp_path.iterdir()) == []
    assert (kept_folder(tmp_path / "kept", writing("whole")) / "wheel").read_text() == "whole"


def test_a_folder_that_cannot_be_put_in_place_is_an_error(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "rename", refuse)
    with pytest.raises(PermissionError):
        kept_folder(tmp_path / "kept", writing("whole"))
