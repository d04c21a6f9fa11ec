import pytest

from service.errors import InputError
from service.formats.registry import read_file
from tests.formats.instrument_samples import CHROMELEON, export


@pytest.mark.parametrize(
    "data",
    [
        export(CHROMELEON),
        export(CHROMELEON, ";", ","),
        export(CHROMELEON.replace("|1250", "|1,250")),
        export(CHROMELEON.replace("|1250", "|1.250"), mark=","),
        export(CHROMELEON.replace("Chromatogram Data", "Raw Data")),
    ],
    ids=["point", "comma", "thousands", "thousands with comma", "version 6"],
)
def test_trace(data):
    (run,) = read_file(data).chromatograms
    assert (run.sample, run.signal, run.signal_unit) == ("Mix", "FID", "pA")
    assert (run.trace.times.tolist(), run.trace.values.tolist()) == ([0, 0.01, 0.02], [12.5, 1250.25, -3.125])


def test_every_truncation_is_refused():
    data = export(CHROMELEON).rstrip()
    for size in range(data.index(b"Chromatogram"), len(data)):
        with pytest.raises(InputError, match="truncated"):
            read_file(data[:size])
