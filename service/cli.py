"""The `kovats` command."""

import click
import yaml

from service import __version__
from service.app import create_app, openapi_document
from service.commands import opened_database
from service.commands.analyze import analyze
from service.commands.importing import import_library
from service.commands.keys import keys


def _prepare() -> None:
    with opened_database(announce=True):
        pass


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

    _prepare()
    Server(create_app(), host, port, workers).run()


@main.command()
def migrate() -> None:
    """Migrate and seed the database, without serving."""
    _prepare()


@main.command()
def openapi() -> None:
    """Print the OpenAPI description as YAML."""
    click.echo(yaml.safe_dump(openapi_document(), sort_keys=False, width=110), nl=False)


main.add_command(analyze)
main.add_command(keys)
main.add_command(import_library)
