import http.client
import json
import socket
from contextlib import ExitStack

import pytest
from click.testing import CliRunner

from service.cli import main
from tests.support.server import Server, free_port


@pytest.mark.parametrize(
    ("environment", "words"),
    [
        ({"KOVATS_DATABASE_URL": "no url"}, "is not a URL"),
        ({"KOVATS_DATABASE_URL": "mysql://a:secret@localhost/b"}, "postgresql and sqlite"),
        ({"KOVATS_DATABASE_URL": "sqlite://"}, "must name a SQLite file"),
        ({"KOVATS_DATABASE_URL": "postgresql://a:secret@127.0.0.1:{port}/b"}, "cannot be used"),
        ({"KOVATS_MAX_BODY_BYTES": "1 MB"}, "KOVATS_MAX_BODY_BYTES must be a whole number"),
    ],
)
def test_bad_settings_stop_the_start_with_a_plain_message(environment, words):
    environment = {name: value.format(port=free_port()) for name, value in environment.items()}
    result = CliRunner().invoke(main, ["migrate"], env=environment)
    assert result.exit_code == 1
    assert words in result.output
    assert "secret" not in result.output


@pytest.mark.slow
def test_replicas_start_at_once_on_an_empty_database(database_url):
    replicas = [Server({"KOVATS_DATABASE_URL": database_url}) for _ in range(3)]
    with ExitStack() as stack:
        for replica in replicas:
            stack.push(replica)
        for replica in replicas:
            assert replica.__enter__().call("/readyz")["status"] == "ok"
            assert len(replica.call("/v1/catalog/tcd-factors?compound=propane")["items"]) == 1


@pytest.mark.slow
def test_an_unencoded_url_gets_a_problem_that_says_how_to_encode_it(tmp_path):
    with (
        Server({"KOVATS_DATABASE_URL": f"sqlite:///{tmp_path}/db"}) as server,
        socket.create_connection(("127.0.0.1", server.port)) as connection,
    ):
        connection.sendall("GET /v1/catalog/compounds?q=фуран HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
        response = http.client.HTTPResponse(connection)
        response.begin()
        assert response.status == 400
        assert "--data-urlencode" in json.load(response)["detail"]
