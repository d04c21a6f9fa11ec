"""Connects to SQLite or Postgres, and gives both the same two kinds of transaction."""

import hashlib
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, func, make_url, select
from sqlalchemy.exc import ArgumentError

from service.errors import SetupError

_SQLITE_WAIT_S = 60
_POSTGRES_CONNECT_TIMEOUT_S = 5

CATALOG_LOCK = "kovats catalog"  # held by whatever changes the catalog or the schema


class Database:
    def __init__(self, url: str) -> None:
        try:
            parsed = make_url(url)
        except (ArgumentError, ValueError):
            raise SetupError(
                "KOVATS_DATABASE_URL is not a URL. Use postgresql://user:password@host/name or sqlite:///path."
            ) from None
        backend = parsed.get_backend_name()
        if backend not in ("sqlite", "postgresql", "postgres"):
            raise SetupError(f"KOVATS_DATABASE_URL names {backend!r}; Kovats runs on postgresql and sqlite.")
        self.is_sqlite = backend == "sqlite"
        self.engine = _sqlite_engine(parsed) if self.is_sqlite else _postgres_engine(parsed)

    @property
    def location(self) -> str:
        """Where the data is, without credentials."""
        url = self.engine.url
        return f"SQLite at {url.database}" if self.is_sqlite else f"Postgres database {url.database}"

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """A transaction that sees one state of the database from start to end."""
        with self.engine.connect() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN")
            else:
                connection.execution_options(isolation_level="REPEATABLE READ")
            yield connection

    @contextmanager
    def writing(self, *locks: str) -> Iterator[Connection]:
        """An all-or-nothing transaction. It waits for any other that names one of its locks, in any replica.

        SQLite has one writer at a time, whatever the locks.
        """
        with self.engine.begin() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                for lock in locks:
                    number = int.from_bytes(hashlib.sha256(lock.encode()).digest()[:8], signed=True)
                    connection.execute(select(func.pg_advisory_xact_lock(number)))
            yield connection

    def close(self) -> None:
        self.engine.dispose()


def _postgres_engine(url: URL) -> Engine:
    url = url.set(drivername="postgresql+psycopg")
    defaults = {"connect_timeout": str(_POSTGRES_CONNECT_TIMEOUT_S), "client_encoding": "utf8"}
    return create_engine(url.set(query={**defaults, **url.query}), pool_pre_ping=True, hide_parameters=True)


def _sqlite_engine(url: URL) -> Engine:
    if url.database in (None, "", ":memory:"):
        raise SetupError("KOVATS_DATABASE_URL must name a SQLite file: workers cannot share one in memory.")
    folder = Path(str(url.database)).parent
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise SetupError(f"Cannot create {folder} for the database: {error.strerror}.") from None
    # isolation_level=None leaves BEGIN to Database, so that reads and schema changes are in transactions too.
    engine = create_engine(
        url, connect_args={"timeout": _SQLITE_WAIT_S, "isolation_level": None}, hide_parameters=True
    )
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _record: Any) -> None:
    connection.execute("PRAGMA foreign_keys = ON")
    # Changing the journal mode ignores the busy timeout when several processes open a new file at once.
    deadline = time.monotonic() + _SQLITE_WAIT_S
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.02)
