"""Runs the application under gunicorn."""

import os
import socket
from contextlib import suppress
from typing import Any

from flask import Flask
from gunicorn.app.base import BaseApplication
from gunicorn.http.errors import InvalidRequestLine
from gunicorn.workers.gthread import ThreadWorker

from service.api.conventions.problems import HttpError

_THREADS = 4
_MOST_DEFAULT_WORKERS = 4


class Worker(ThreadWorker):  # type: ignore[misc]
    """Threaded, because one idle connection would stall a sync worker."""

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: BaseException) -> None:
        """curl sends a Greek or Russian name in a URL as typed, which HTTP forbids; say how to mend that."""
        if not isinstance(exc, InvalidRequestLine):
            super().handle_error(req, client, addr, exc)
            return
        detail = (
            "The request line is not valid HTTP. Percent-encode spaces and non-ASCII letters in the URL; "
            "with curl, use -G --data-urlencode 'q=...'."
        )
        response = HttpError(400, "bad_request", detail).response()
        with suppress(OSError):
            client.sendall(
                f"HTTP/1.1 400 Bad Request\r\nConnection: close\r\n{response.headers}".encode()
                + response.data
            )


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, app: Flask, host: str, port: int, workers: int | None = None) -> None:
        self._app = app
        self._options = {
            "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
            "workers": workers or min(os.cpu_count() or 1, _MOST_DEFAULT_WORKERS),
            "worker_class": Worker,
            "threads": _THREADS,
            # Its default path is shared by every instance of one user.
            "control_socket_disable": True,
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> Flask:
        return self._app
