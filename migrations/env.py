"""Runs migrations on the service's connection, or, under the alembic command, on KOVATS_DATABASE_URL."""

from alembic import context
from sqlalchemy import Connection

from service.config import Settings
from service.db.engine import CATALOG_LOCK, Database
from service.db.migrate import comparison_options
from service.db.models import metadata


def run(connection: Connection) -> None:
    context.configure(
        connection=connection,
        target_metadata=metadata,
        render_as_batch=True,
        transactional_ddl=True,
        **comparison_options(connection),
    )
    context.run_migrations()


if given := context.config.attributes.get("connection"):
    run(given)
else:
    with Database(Settings.from_environment().database_url).writing(CATALOG_LOCK) as opened:
        run(opened)
