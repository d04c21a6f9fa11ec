import pytest

from service.errors import InputError
from service.formats.registry import read_file
from tests.formats.instrument_samples import AMDIS


@pytest.mark.parametrize("data", [AMDIS, b"#COLUMN_NAME=WAX\n" + AMDIS, AMDIS.replace(b".", b",")])
def test_ladder(data):
    peaks = read_file(data).chromatograms[0].peaks
    assert [(p.retention_time, p.carbon_number, p.index, p.name, p.area) for p in peaks] == [
        (2.125, 8, 800, "Octane (C8)", None),
        (3.5, 9, 900, "Nonane", None),
        (5.25, 10, 1000, "Decane", None),
    ]


def test_an_index_between_alkanes_has_no_carbon_number():
    peak = read_file(b"#COLUMN_NAME=\n" + AMDIS.replace(b"900.0", b"912.5")).chromatograms[0].peaks[1]
    assert (peak.index, peak.carbon_number) == (912.5, None)


def test_a_cut_line_is_refused():
    with pytest.raises(InputError, match="Line 3 is truncated"):
        read_file(AMDIS[: AMDIS.index(b"0.0 100 700")])
