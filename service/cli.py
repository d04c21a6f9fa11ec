"""The `kovats` command."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

import click
import yaml
from sqlalchemy.exc import DBAPIError

from service import __version__
from service.app import create_app, openapi_document
from service.catalog.seeding import prepare_database
from service.config import Settings
from service.db.engine import Database
from service.errors import KovatsError


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except KovatsError as error:
        raise click.ClickException(str(error)) from None
    except DBAPIError as error:
        raise click.ClickException(
            f"The database (KOVATS_DATABASE_URL) cannot be used: {error.orig}"
        ) from None


def _prepare() -> Settings:
    with _plain_errors():
        settings = Settings.from_environment()
        with closing(Database(settings.database_url)) as database:
            seeded = prepare_database(database)
    click.echo(f"{database.location}: {'catalog loaded' if seeded else 'up to date'}.", err=True)
    return settings


@click.group()
@click.version_option(__version__, prog_name="kovats")
def main() -> None:
    """An HTTP service for gas chromatography. KOVATS_DATABASE_URL picks the database; unset, it is SQLite."""


@main.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", default=8000, show_default=True, type=click.IntRange(0, 65535))
@click.option("--workers", type=click.IntRange(min=1), help="Processes.  [default: one per core, up to 4]")
def serve(host: str, port: int, workers: int | None) -> None:
    """Migrate and seed the database, then serve."""
    from service.server import Server  # gunicorn does not import on Windows, where the other commands work

    Server(create_app(_prepare()), host, port, workers).run()


@main.command()
def migrate() -> None:
    """Migrate and seed the database, without serving."""
    _prepare()


@main.command()
def openapi() -> None:
    """Print the OpenAPI description as YAML."""
    click.echo(yaml.safe_dump(openapi_document(), sort_keys=False, width=110), nl=False)
