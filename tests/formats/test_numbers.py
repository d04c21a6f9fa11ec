import pytest

from service.errors import InputError
from service.formats.numbers import decimal_mark_of, parse_number


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("1,234.5", "point", 1234.5),
        ("1.234.567,5", "comma", 1234567.5),
        ("1\u202f234,5", "comma", 1234.5),
        ("1'234.5", "point", 1234.5),
        (" −1,5E-3 ", "comma", -0.0015),
        (".5", "point", 0.5),
        *((text, "point", None) for text in ("", "n.a.", "N/A", "#N/A", "n.d.", "---", "NaN")),
    ],
)
def test_numbers(text, mark, value):
    assert parse_number(text, mark) == value


@pytest.mark.parametrize(
    "text", ["1,23", "0,123", "1234,567", "1,234 567", "1_0", "inf", "1e999", "<0.5", "1.2.3"]
)
def test_other_text_is_no_number(text):
    with pytest.raises(ValueError, match=r"not a number|too large"):
        parse_number(text, "point")


@pytest.mark.parametrize(
    ("cells", "mark"),
    [(["1,234", "2.5"], "point"), (["1,234", "0,125"], "comma"), (["1.234", "a,b"], "point"), ([], "point")],
)
def test_one_cell_settles_the_mark(cells, mark):
    assert decimal_mark_of(cells) == mark


def test_a_comma_that_could_be_either_mark_needs_the_caller():
    with pytest.raises(InputError, match=r"'1,234'.*decimal_mark"):
        decimal_mark_of(["7", "1,234"])
