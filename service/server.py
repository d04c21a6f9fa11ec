"""Runs the application under gunicorn."""

import os

from flask import Flask
from gunicorn.app.base import BaseApplication

_THREADS = 4
_MOST_DEFAULT_WORKERS = 4


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, app: Flask, host: str, port: int, workers: int | None = None) -> None:
        self._app = app
        self._options = {
            "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
            "workers": workers or min(os.cpu_count() or 1, _MOST_DEFAULT_WORKERS),
            # One idle connection would stall a sync worker.
            "worker_class": "gthread",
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
