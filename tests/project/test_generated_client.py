"""A LIMS round trip through a client generated from openapi.yaml."""

import os
import subprocess
import sys

import pytest

from tests.support.api import ROOT
from tests.support.server import KOVATS, Server

pytestmark = pytest.mark.slow

ROUND_TRIP = """
import sys
from kovats_client import AuthenticatedClient, models
from kovats_client.api.ladders import ladders_post
from kovats_client.api.records import records_item
from kovats_client.api.retention import retention_identify, retention_indices

client = AuthenticatedClient(sys.argv[1], sys.argv[2], httpx_args={"trust_env": False})
members = [models.LadderMemberInput(retention_time=time, carbon_number=n) for n, time in [(10, 5.0), (11, 7.0)]]
ladder = ladders_post.sync(client=client, body=models.StoreLadderRequest(name="daily", ladder=members))
request = models.IndicesRequest(method=models.IndicesRequestMethod.LINEAR, ladder=ladder.key, retention_times=[5.67])
(index,) = retention_indices.sync(client=client, body=request).indices
peak = models.UnknownPeakInput(observations=[models.ObservationInput(phase="DB-5", index=index)])
answer = retention_identify.sync(client=client, body=models.IdentifyRequest(peaks=[peak]), record=True, reference="S-1")
record = records_item.sync(answer.record_id, client=client)
print(ladder.key, round(index, 1), record.reference, record.answer["peaks"][0]["candidates"][0]["compound"]["key"])
"""


@pytest.fixture(scope="module")
def client_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("client")
    (folder / "config.yaml").write_text("post_hooks: []\n")
    command = [
        KOVATS.with_name("openapi-python-client"),
        "generate",
        "--path",
        ROOT / "openapi.yaml",
        "--meta",
        "none",
    ]
    subprocess.run([*command, "--config", "config.yaml", "--fail-on-warning"], cwd=folder, check=True)
    return folder


def test_store_a_ladder_identify_with_a_record_and_fetch_it(client_folder, database_url):
    environment = {"KOVATS_DATABASE_URL": database_url}
    key = subprocess.check_output(
        [KOVATS, "keys", "create", "lims", "--role", "write"], env=os.environ | environment, text=True
    )
    with Server(environment) as server:
        output = subprocess.check_output(
            [sys.executable, "-c", ROUND_TRIP, server.url, key.strip()], cwd=client_folder, text=True
        )
    assert output.split() == ["daily@1", "1033.5", "S-1", "1-8-cineole"]
