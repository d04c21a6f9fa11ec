"""The subcommands of `kovats` that work on the database."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

import click
from sqlalchemy.exc import DBAPIError

from service.catalog.seeding import prepare_database
from service.config import Settings
from service.db.engine import Database
from service.errors import KovatsError


@contextmanager
def opened_database(announce: bool = False) -> Iterator[Database]:
    """Migrated and seeded. A refusal inside becomes a plain message."""
    try:
        with closing(Database(Settings.from_environment().database_url)) as database:
            seeded = prepare_database(database)
            if announce:
                click.echo(f"{database.location}: {'catalog loaded' if seeded else 'up to date'}.", err=True)
            yield database
    except KovatsError as error:
        raise click.ClickException(str(error)) from None
    except DBAPIError as error:
        raise click.ClickException(
            f"The database (KOVATS_DATABASE_URL) cannot be used: {error.orig}"
        ) from None
