import hashlib
import io
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError

from service import __version__
from tests.support.api import alkanes, column, problem
from tests.support.libraries import database_of

INDICES = "/v1/retention/indices"
BODY = {"method": "linear", "ladder": alkanes(C10=5, C11=7), "retention_times": [6]}


def recorded(api, reference="S-1", **changes):
    return api.post(f"{INDICES}?record=true&reference={reference}", **BODY | changes)["record_id"]


def test_a_record_says_how_its_result_came_about(writer):
    answer = writer.post(f"{INDICES}?record=true&reference=S-1", **BODY)
    record = writer.with_key("read").get(f"/v1/records/{answer['record_id']}")
    assert (record["request"], record["answer"], record["route"]) == (BODY, answer, INDICES)
    assert (record["key_name"], record["reference"], record["service_version"]) == (
        writer.key_name,
        "S-1",
        __version__,
    )
    assert record["defaults"] == {"time_unit": "min", "extrapolate": False}
    assert record["catalog_revision"] == writer.get("/v1/catalog/sources")["catalog_revision"]
    assert abs(datetime.fromisoformat(record["created_at"]) - datetime.now(UTC)) < timedelta(minutes=30)


def test_an_uploaded_file_is_kept_whole(writer):
    data = "RT [min];Area\n6,5;1\n".encode("utf-16")
    record_id = writer.client.post("/v1/files/read?record=true", data=data).json["record_id"]
    assert writer.get(f"/v1/records/{record_id}")["files"] == [
        {"part": "file", "size_bytes": len(data), "sha256": hashlib.sha256(data).hexdigest()}
    ]
    assert writer.client.get(f"/v1/records/{record_id}/files/file").data == data


def test_a_refused_request_leaves_no_record(writer):
    writer.refusal(f"{INDICES}?record=true", **BODY | {"method": "log"})
    assert writer.refusal(f"{INDICES}?reference=S-1", **BODY)["pointer"] == "/reference"
    assert writer.items("/v1/records") == []


def test_replaying_shows_what_the_catalog_has_changed_since(writer):
    peaks = [{"observations": [{"phase": "DB-5", "index": 2950}]}]
    record_id = writer.post("/v1/retention/identify?record=true", peaks=peaks)["record_id"]
    writer.client.post(
        "/v1/catalog/retention-indices", json={"compound": "furan", "phase": "DB-5", "index": 2951}
    )
    replay = writer.client.post(f"/v1/records/{record_id}/replay").json
    assert (replay["same"], "/peaks/0/candidates" in replay["differences"]) == (False, True)


def test_superseding_adds_a_reason_and_changes_nothing_else(writer):
    old, new = recorded(writer), recorded(writer, "S-2")
    before = writer.get(f"/v1/records/{old}")
    writer.post(f"/v1/records/{old}/supersede", reason="Wrong ladder", successor_id=new)
    after = writer.get(f"/v1/records/{old}")
    assert (after["superseded"]["reason"], after["superseded"]["successor_id"]) == ("Wrong ladder", new)
    assert after | {"superseded": None} == before
    problem(writer.client.post(f"/v1/records/{old}/supersede", json={"reason": "Again"}), 409)
    assert (
        writer.refusal(f"/v1/records/{new}/supersede", reason="Loop", successor_id=old)["pointer"]
        == "/successor_id"
    )
    later = writer.get(f"/v1/records/{new}")["created_at"]
    for query, ids in [
        ({"superseded": "false"}, [new]),
        ({"reference": "S-1"}, [old]),
        ({"since": later}, [new]),
        ({"until": later}, [old]),
    ]:
        assert column(writer.items("/v1/records", **query), "id") == ids


@pytest.mark.parametrize("statement", ["UPDATE records SET reference = 'x'", "DELETE FROM records"])
def test_the_database_itself_refuses_to_change_a_record(writer, statement):
    recorded(writer)
    with pytest.raises(DBAPIError, match="append-only"), database_of(writer).writing() as connection:
        connection.execute(text(statement))


@pytest.mark.parametrize(
    ("path", "body", "listed"),
    [
        (f"{INDICES}?record=true", BODY, "/v1/records"),
        ("/v1/ladders", {"name": "daily", "ladder": BODY["ladder"]}, "/v1/ladders"),
    ],
)
def test_twenty_concurrent_retries_make_one_row(writer, path, body, listed):
    headers = {"Idempotency-Key": "once", "Authorization": f"Bearer {writer.secret}"}
    with ThreadPoolExecutor(20) as pool:
        responses = list(
            pool.map(lambda _: writer.app.test_client().post(path, json=body, headers=headers), range(20))
        )
    assert len({(response.status_code, response.data) for response in responses}) == 1
    assert len(writer.items(listed)) == 1
    other = writer.client.post(path, json=body | {"time_unit": "s"}, headers=headers)
    assert problem(other)["code"] == "idempotency_key_reused"


def test_a_retried_upload_is_known_by_its_content_and_keys_do_not_share_answers(writer):
    def upload(api):
        form = {"file": (io.BytesIO(b"RT [min],Area\n6,1\n"), "peaks")}
        return api.client.post(
            "/v1/files/read?record=true", data=form, headers={"Idempotency-Key": "k"}
        ).json["record_id"]

    assert upload(writer) == upload(writer) != upload(writer.with_key())
