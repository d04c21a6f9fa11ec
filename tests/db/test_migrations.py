import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import text

from service.catalog.seeding import prepare_database
from service.db.migrate import migrate, schema_is_current
from service.db.models import metadata
from service.errors import SetupError


def test_the_migrations_build_exactly_the_models(database):
    with database.writing() as connection:
        assert not schema_is_current(connection)
        migrate(connection)
        assert schema_is_current(connection)
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_a_schema_from_a_newer_release_is_refused(database):
    prepare_database(database)
    with database.writing() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(SetupError, match="newer release"):
        prepare_database(database)
