from dataclasses import replace

import pytest

from service.formats.libraries.reading import read_library
from service.formats.libraries.writing import write_library_csv


# MassBank's counts are those of its SOURCE.txt; the others were counted with grep.
@pytest.mark.parametrize(
    ("path", "positive", "skipped", "scale"),
    [
        ("massbank_gc/GL_Sciences_Inc.txt", 174, 0, None),
        ("massbank_gc/Kazusa.txt", 194, 79, None),
        ("massbank_gc/NILU.txt", 124, 32, None),
        ("massbank_gc/Osaka_Univ.txt", 449, 0, None),
        ("massbank_gc/RIKEN.txt", 241, 0, None),
        ("amdis_golm_samples/GolmDB-Test.MSL", 3, 0, None),
        ("amdis_golm_samples/GolmDB-Test.MSP", 3, 0, None),
        ("pnnl_metabolites/FAMES_REF.MSL", 13, 0, "fame"),
        ("pnnl_metabolites/FAMES_REF.msp", 13, 0, "fame"),
        ("pnnl_metabolites/PNNLMetV20191015.MSL", 1284, 0, "fame"),
        ("pnnl_metabolites/PNNLMetV20191015.msp", 1284, 0, "fame"),
        ("recetox_gc_ei/recetox_gc-ei_ms_20201028.msp", 133, 0, None),
        ("targetsearch_fame/library.txt", 12, 0, "fiehn"),
    ],
)
def test_published_library(shared_data, path, positive, skipped, scale):
    library = read_library((shared_data / "data/libraries" / path).read_bytes())
    assert (len(library.entries), len(library.skipped), library.apparent_scale) == (positive, skipped, scale)
    again = read_library(write_library_csv(library.entries).encode()).entries
    assert [replace(each, line=0) for each in again] == [replace(each, line=0) for each in library.entries]
    if any(word in path for word in ("FAMES", "recetox", "NILU")):
        assert not any(each.derivative for each in library.entries)
    if any(word in path for word in ("GL_Sciences", "Osaka")):
        assert all(each.derivative for each in library.entries)
