"""Brings a database's schema to this release's, and says whether it is there."""

from functools import cache

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from service.errors import SetupError
from service.resources import MIGRATIONS


def alembic_config(connection: Connection | None = None) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


@cache
def _known_revisions() -> tuple[str, ...]:
    """Newest first."""
    return tuple(script.revision for script in ScriptDirectory.from_config(alembic_config()).walk_revisions())


def _stored_revision(connection: Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()


def schema_is_current(connection: Connection) -> bool:
    return _stored_revision(connection) == _known_revisions()[0]


def migrate(connection: Connection) -> None:
    """Apply the missing migrations inside the caller's transaction."""
    stored = _stored_revision(connection)
    if stored is not None and stored not in _known_revisions():
        raise SetupError(
            f"The database has schema {stored}, from a newer release; this one knows schemas up to "
            f"{_known_revisions()[0]}. Upgrade Kovats. Nothing was changed."
        )
    command.upgrade(alembic_config(connection), "head")
