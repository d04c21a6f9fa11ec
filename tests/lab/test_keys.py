import hashlib

from click.testing import CliRunner
from sqlalchemy import text

from service.cli import main
from tests.support.api import problem
from tests.support.libraries import database_of


def test_a_key_is_printed_alone_stored_hashed_and_revoked_at_once(own_api, database_url, caplog):
    def kovats(*words):
        return CliRunner().invoke(main, ["keys", *words], env={"KOVATS_DATABASE_URL": database_url})

    caplog.set_level("DEBUG")
    (secret,) = kovats("create", "lims", "--role", "read").stdout.splitlines()
    headers = {"Authorization": f"Bearer {secret}"}
    assert own_api.client.get("/v1/records", headers=headers).status_code == 200
    with database_of(own_api).reading() as connection:
        stored = str(connection.execute(text("SELECT * FROM api_keys")).all())
    assert hashlib.sha256(secret.encode()).hexdigest() in stored
    assert secret not in stored + caplog.text + kovats("list").output

    assert kovats("revoke", "lims").exit_code == 0
    assert problem(own_api.client.get("/v1/records", headers=headers), 401)["code"] == "invalid_key"
    assert "revoked" in kovats("list").output
    assert "once did" in kovats("create", "lims", "--role", "write").output
    assert "no active key" in kovats("revoke", "lims").output
