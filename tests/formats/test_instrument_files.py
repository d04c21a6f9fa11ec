"""Real instruments' files against the results of their vendors' software."""

import json

import numpy as np
import pytest
from pytest import approx
from scipy.io import netcdf_file

from service.errors import InputError
from service.formats.registry import read_file


def files(shared_data, pattern):
    found = sorted((shared_data / "data").glob(pattern))
    assert found
    return found


@pytest.mark.parametrize(
    "pattern", ["andi_cdf/*.expected.json", "shimadzu*/*.expected.json", "*/*.D/Report.TXT.expected.json"]
)
def test_peak_tables(shared_data, pattern):
    for path in files(shared_data, f"instruments/{pattern}"):
        expected = json.loads(path.read_text())
        runs = read_file(path.with_suffix("").with_suffix("").read_bytes()).chromatograms
        peaks = [(number, run, peak) for number, run in enumerate(runs, 1) for peak in run.peaks]
        if "runs" in expected:
            assert len(runs) == len(expected["runs"])
        for (number, run, peak), wanted in zip(peaks, expected["peaks"], strict=True):
            keys = wanted.keys() & vars(peak).keys()
            assert {key: getattr(peak, key) for key in keys} == approx({key: wanted[key] for key in keys})
            assert (wanted.get("run", number), wanted.get("signal", run.signal)) == (number, run.signal)


def test_chemstation_traces_have_the_vendors_heights(shared_data):
    for path in files(shared_data, "instruments/*/*.D/*.ch.expected.json"):
        tallest = max(json.loads(path.read_text())["peaks"], key=lambda peak: peak["height"])
        trace = read_file(path.with_suffix("").with_suffix("").read_bytes()).chromatograms[0].trace
        near = np.flatnonzero(abs(trace.times - tallest["retention_time"]) < 0.02)
        apex = near[trace.values[near].argmax()]
        baseline = (
            tallest.get("baseline_start", trace.values[0]) + tallest.get("baseline_end", trace.values[0])
        ) / 2
        assert trace.times[apex] == approx(tallest["retention_time"], abs=0.004), path
        assert trace.values[apex] - baseline == approx(tallest["height"], rel=0.02), path


def test_andi_traces_equal_scipys_reading(shared_data):
    for path in files(shared_data, "instruments/andi_cdf/*.[cC][dD][fF]"):
        with netcdf_file(path, mmap=False) as file:
            expected = file.variables["ordinate_values"].data.tolist()
        assert read_file(path.read_bytes()).chromatograms[0].trace.values.tolist() == expected


@pytest.mark.parametrize(
    ("name", "points", "last_time"),
    [
        ("agilent_chemstation/test_fid.ch", 2699, 11.9971),
        ("chromeleon_txt/format_1.txt", 15001, 10),
        ("chromeleon_txt/format_3.txt", 42000, 6.999833),
        ("chromeleon_txt/format_6.txt", 6300, 4.199333),
        ("shimadzu_ascii/ladder.txt", 66255, 44.16967),
    ],
)
def test_traces_are_whole_and_halves_are_refused(shared_data, name, points, last_time):
    data = (shared_data / "data" / "instruments" / name).read_bytes()
    times = read_file(data).chromatograms[0].trace.times
    assert (len(times), times[-1]) == (points, approx(last_time, abs=1e-4))
    with pytest.raises(InputError, match="truncated"):
        read_file(data[: len(data) // 2])


def test_amdis_ladders(shared_data):
    for path in files(shared_data, "libraries/*/*.cal"):
        members = [line.split() for line in path.read_text().splitlines() if line[:1].isdigit()]
        peaks = read_file(path.read_bytes()).chromatograms[0].peaks
        assert [(p.retention_time, p.index) for p in peaks] == [(float(m[0]), float(m[1])) for m in members]
