from concurrent.futures import ThreadPoolExecutor

import pytest
from pytest import approx

from tests.support.api import column, problem

CATALOG = "/v1/catalog"


def add(api, kind, **body):
    response = api.client.post(f"{CATALOG}/{kind}", json=body)
    assert response.status_code == 201, response.text
    return response.headers["Location"], {"If-Match": response.headers["ETag"]}


def best(api, phase, index, **options):
    (peak,) = api.post(
        "/v1/retention/identify", peaks=[{"observations": [{"phase": phase, "index": index}]}], **options
    )["peaks"]
    return [(each["compound"]["key"], each["matches"][0]["index"]) for each in peak["candidates"]]


def test_own_entries_are_used_corrected_and_removed(writer):
    compound, _ = add(writer, "compounds", name="Impurity A", synonyms=["imp-A"], formula="C2H6O")
    phase, phase_tag = add(writer, "phases", name="Column 7", family="DB-5", max_temperature_c=280)
    entry = {"compound": "IMP A", "phase": "column-7", "index": 2951}
    index, tag = add(writer, "retention-indices", **entry)
    assert best(writer, "HP-5", 2950) == [("lab:impurity-a", 2951)]
    assert writer.get(compound)["molar_mass_g_mol"] == approx(46.07, abs=0.01)
    assert (
        writer.post("/v1/phases/limits", phases=["Column 7"], program=[{"temperature_c": 300}])["phases"][0][
            "upper"
        ]
        == "outside"
    )

    corrected = writer.client.put(index, json=entry | {"index": 2955}, headers=tag)
    assert best(writer, "Column 7", 2950) == [("lab:impurity-a", 2955)]
    assert problem(writer.client.delete(phase, headers=phase_tag), 409)["code"] == "in_use"
    assert writer.client.delete(index, headers={"If-Match": corrected.headers["ETag"]}).status_code == 204
    for location in (compound, phase):
        assert (
            writer.client.delete(
                location, headers={"If-Match": writer.client.get(location).headers["ETag"]}
            ).status_code
            == 204
        )
        problem(writer.client.get(location), 404)


def test_of_concurrent_edits_only_one_wins(writer):
    location, tag = add(writer, "phases", name="Column 7")
    problem(writer.client.put(location, json={"name": "Column 7"}), 428)
    headers = tag | {"Authorization": f"Bearer {writer.secret}"}

    def edit(limit):
        return writer.app.test_client().put(
            location, json={"name": "Column 7", "max_temperature_c": limit}, headers=headers
        )

    with ThreadPoolExecutor(6) as pool:
        assert sorted(each.status_code for each in pool.map(edit, range(200, 206))) == [200] + [412] * 5


@pytest.mark.parametrize(
    "item", ["compounds/furan", "phases/se-30", "phases/peg", "retention-indices/1", "response-factors/1"]
)
def test_shipped_rows_are_read_only(writer, item):
    assert (
        problem(writer.client.delete(f"{CATALOG}/{item}", headers={"If-Match": "*"}), 403)["code"]
        == "read_only"
    )


def test_an_entry_may_not_take_a_name_or_carry_a_wrong_number(writer):
    for kind, body, status in [
        ("compounds", {"name": "My solvent", "cas": "141-78-6"}, 409),
        ("compounds", {"name": "MEK"}, 409),
        ("compounds", {"name": "My solvent", "cas": "141-78-7"}, 422),
        ("phases", {"name": "db 5"}, 409),
        ("retention-indices", {"compound": "furan", "phase": "SE-30", "index": -1}, 422),
    ]:
        problem(writer.client.post(f"{CATALOG}/{kind}", json=body), status)
    problem(writer.client.put(f"{CATALOG}/compounds/furan", json={"name": "Furan"}), 403)


def test_own_factors_outrank_shipped_and_estimated_ones(writer):
    peaks = [{"compound": "propane", "area": 1}, {"compound": "butane", "area": 1}]
    for detector in ("tcd", "fid"):
        add(writer, "response-factors", compound="propane", detector=detector, factor=3)
        assert (
            writer.post("/v1/quantitation/normalization", factors=detector, peaks=peaks)["peaks"][0]["factor"]
            == 3
        )
    assert (
        writer.post("/v1/quantitation/normalization", factors="tcd", peaks=peaks, libraries=["shipped"])[
            "peaks"
        ][0]["factor"]
        == 1
    )


def test_search_and_identification_can_be_limited_to_libraries(writer):
    add(writer, "retention-indices", compound="ethyl acetate", phase="SE-30", index=599)
    assert ("ethyl-acetate", 597) in best(writer, "SE-30", 597)
    assert best(writer, "SE-30", 597, libraries=["lab"]) == [("ethyl-acetate", 599)]
    assert column(writer.items(f"{CATALOG}/compounds", q="acetate", libraries="lab"), "key") == [
        "ethyl-acetate"
    ]
    assert column(writer.items(f"{CATALOG}/retention-indices", libraries="lab"), "index") == [599]
    assert problem(writer.client.get(f"{CATALOG}/compounds?libraries=labb"))["code"] == "unknown_library"
