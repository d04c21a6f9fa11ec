"""Opens the catalog for one request, and keeps what is worth keeping between requests."""

import hashlib
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar, cast

from sqlalchemy import ColumnElement, Connection, Row, Select, Table, select

from service.db import models
from service.db.engine import Database

T = TypeVar("T")

_CACHED_STRUCTURES = 64
_VALUES_PER_QUERY = 5000  # both databases limit the parameters of a statement
_PUBLIC_LIBRARIES = (
    select(models.libraries).where(models.libraries.c.public).order_by(models.libraries.c.name)
)


class _Cache:
    """The most recently used structures. Threads that want the same missing one wait for a single build."""

    def __init__(self) -> None:
        self._entries: OrderedDict[Hashable, Any] = OrderedDict()
        self._lock = threading.RLock()

    def get(self, key: Hashable, build: Callable[[], T]) -> T:
        with self._lock:
            if key not in self._entries:
                self._entries[key] = build()
                if len(self._entries) > _CACHED_STRUCTURES:
                    self._entries.popitem(last=False)
            self._entries.move_to_end(key)
            return cast(T, self._entries[key])


class Catalog:
    """The libraries that one caller may see, as they stood at one moment."""

    def __init__(self, connection: Connection, cache: _Cache) -> None:
        self.connection = connection
        self._cache = cache
        libraries = connection.execute(_PUBLIC_LIBRARIES).all()
        self._library_ids = [library.id for library in libraries]
        self._state = tuple((library.id, library.revision, library.changed_at) for library in libraries)
        content = "\n".join(f"{library.name} {library.revision}" for library in libraries)
        self.revision = hashlib.sha256(content.encode()).hexdigest()[:12]

    def visible(self, table: Table) -> ColumnElement[bool]:
        """The condition that every query of a catalog table must carry."""
        return table.c.library_id.in_(self._library_ids)

    def rows_among(
        self, query: Select[*tuple[Any, ...]], column: ColumnElement[Any], values: Sequence[Any]
    ) -> Iterator[Row[*tuple[Any, ...]]]:
        for start in range(0, len(values), _VALUES_PER_QUERY):
            yield from self.connection.execute(
                query.where(column.in_(values[start : start + _VALUES_PER_QUERY]))
            )

    def cached(self, build: Callable[..., T], *arguments: Hashable) -> T:
        """`build(self, *arguments)`, reused until a visible library changes."""
        return self._cache.get((self._state, build, arguments), lambda: build(self, *arguments))


class CatalogStore:
    def __init__(self, database: Database) -> None:
        self.database = database
        self._cache = _Cache()

    @contextmanager
    def open(self) -> Iterator[Catalog]:
        with self.database.reading() as connection:
            yield Catalog(connection, self._cache)
