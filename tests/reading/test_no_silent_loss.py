"""Tables that are easy to misread. Each is read rightly, or refused with its cause."""

import pytest

import johnson_lib as jl

SAW, DRILL = "4, 9, 2, 6, 8", "7, 1, 8, 3, 5"


@pytest.mark.parametrize(
    "line",
    [
        "{} = Station([{}])",
        "{} = np.array([{}], dtype=int)",
        "int {}[] = {{{}}};",
        "add({!r}, [{}]) # h",
    ],
)
@pytest.mark.filterwarnings("ignore::johnson_lib.ShopWarning")
def test_the_first_and_last_times_of_a_list_in_code_are_never_dropped(line):
    text = f"{line.format('saw', SAW)}\n{line.format('drill', DRILL)}"
    try:
        times = jl.parse_shop(text, jobs_in="columns").rows()
    except jl.ShopError as error:
        assert "a number with other text around it" in str(error)
    else:
        assert times == [(4, 7), (9, 1), (2, 8), (6, 3), (8, 5)]


@pytest.mark.parametrize("line", ["5 2 40417733", "2 5 42", "5 2 873654221 31", "5 2 12345 31 29"])
def test_a_size_line_with_a_seed(line):
    with pytest.warns(jl.ShopWarning, match="a size line with a seed"):
        shop = jl.parse_shop(f"{line}\n4 9 2 6 8\n7 1 8 3 5", jobs_in="columns")
    assert shop.rows() == [(4, 7), (9, 1), (2, 8), (6, 3), (8, 5)]


def test_a_size_line_with_a_seed_that_does_not_fit():
    with pytest.raises(jl.ShopError, match=r"with a seed, but .* not a table of 6 by 2"):
        jl.parse_shop("6 2 40417733\n4 9 2 6 8\n7 1 8 3 5")


@pytest.mark.parametrize("separator", [" ", ",", "\t"])
def test_bare_tables_between_blank_lines_are_not_merged(separator):
    text = "4 9 2\n7 1 8\n\n5 5 9\n3 8 1".replace(" ", separator)
    with pytest.raises(jl.ShopError, match=r'several tables.*rows="1-2".*rows="1-5"'):
        jl.parse_shop(text)
    assert jl.parse_shop(text, rows="1-2", jobs_in="rows").rows() == [(4, 9, 2), (7, 1, 8)]
    assert len(jl.parse_shop(text, rows="1-5", jobs_in="rows")) == 4
    assert (
        len(jl.parse_shop(text.replace("\n", "\n\n").replace("\n\n\n\n", "\n\n"), jobs_in="rows"))
        == 4
    )
