"""schemathesis on every operation of a real server. FUZZ_EXAMPLES=300 makes a long run of it."""

import os
import re
import subprocess

import pytest

from tests.lab.test_every_route import OPERATIONS
from tests.support.server import KOVATS, Server

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


@pytest.mark.slow
def test_no_request_gets_a_5xx_or_an_answer_outside_the_schema(postgres, tmp_path):
    examples = os.environ.get("FUZZ_EXAMPLES")
    with Server({"KOVATS_DATABASE_URL": postgres.new_database()}) as server:
        done = subprocess.run(
            [
                *(KOVATS.with_name("schemathesis"), "run", f"{server.url}/openapi.json", "--checks", CHECKS),
                *("--header", f"Authorization: {server.new_key()['Authorization']}", "--no-color"),
                *("--phases", "examples,coverage,fuzzing" if examples else "examples,fuzzing"),
                *("--max-examples", examples or "10", "--seed", "1", "--generation-database", "none"),
                *("--suppress-health-check", "all", "--request-timeout", "120", "--no-shrink"),
            ],
            cwd=tmp_path,
            env=os.environ | {"no_proxy": "127.0.0.1"},
            capture_output=True,
            text=True,
        )
        errors = [line for line in server.log.splitlines() if '"level":"error"' in line]
    print(done.stdout, done.stderr, *errors[:20], sep="\n")
    assert (done.returncode, errors) == (0, [])
    assert re.search(r"Tested: (\d+)", done.stdout)[1] == str(len(OPERATIONS))
