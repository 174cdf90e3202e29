"""A picture that a student pasted into a cell, such as a photo of a proof, goes with that cell."""

import json

import nbformat
import pytest

from .course_copy import CourseCopy

SHOWN = "My proof: ![image.png](attachment:image.png)"


@pytest.fixture
def home(tmp_path):
    return CourseCopy(tmp_path / "home")


@pytest.fixture
def binder(tmp_path):
    return CourseCopy(tmp_path / "binder")


def pictures_in(server):
    """The data of each picture that a cell's text shows, from the top of the notebook."""
    notebook = nbformat.read(server.path, 4)
    nbformat.validate(notebook)
    return [
        picture["image/png"]
        for cell in notebook.cells
        for name, picture in cell.get("attachments", {}).items()
        if f"](attachment:{name.replace(' ', '%20')})" in cell.source.split("```")[-1]
    ]


@pytest.mark.parametrize("file", ["the download", "the notebook"])
def test_a_picture_arrives_once(home, binder, file):
    home.paste("AAAA", SHOWN)
    content = home.download() if file == "the download" else home.path.read_bytes()
    for _ in range(2):
        binder.load(content, home.path.name)
    assert pictures_in(binder) == ["AAAA"] and len(binder.cells()) == len(home.cells())


def test_a_name_with_a_space_and_data_in_lines_are_read(home, binder):
    home.paste(["AA", "AA"], "![](attachment:my%20proof.png)", name="my proof.png")
    binder.load(home.download())
    assert pictures_in(binder) == ["AAAA"]


def test_a_picture_that_was_deleted_from_the_text_is_not_handed_in(home):
    home.paste("PRIVATE0", "I pasted the wrong picture, and deleted it.")
    assert b"wrong picture" in home.download() and b"PRIVATE0" not in home.download()


def test_a_cell_that_came_without_its_picture_gets_it_later(home, binder):
    home.paste("AAAA", SHOWN)
    file = json.loads(home.download())
    file["notebooks"][0]["cells"][0]["pictures"] = {}
    without = json.dumps(file).encode()
    binder.load(without)
    assert pictures_in(binder) == []
    for content in (home.download(), without):
        binder.load(content)
        assert pictures_in(binder) == ["AAAA"] and len(binder.cells()) == len(home.cells())


@pytest.mark.parametrize("cell_id", ["photo", "another"])
@pytest.mark.parametrize("text", [SHOWN, f"{SHOWN} It is short."])
def test_different_pictures_with_one_name_are_both_kept(home, binder, cell_id, text):
    """Some front ends call every pasted picture image.png."""
    home.paste("AAAA", SHOWN)
    binder.paste("BBBB", text, cell_id=cell_id)
    for _ in range(2):
        binder.load(home.download())
    assert sorted(pictures_in(binder)) == ["AAAA", "BBBB"]


def test_a_newer_text_brings_its_own_picture(home, binder):
    home.paste("AAAA", SHOWN)
    binder.load(home.download())
    home.paste("BBBB", f"{SHOWN} It is right now.")
    binder.load(home.download())
    assert pictures_in(binder) == ["BBBB"]
