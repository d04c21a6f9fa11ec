"""A real server process on a free loopback port."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

KOVATS = Path(sys.executable).with_name("kovats")
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Server:
    """Runs `command`, in which "{port}" stands for the port, for the length of a with block."""

    def __init__(
        self, environment, command=(KOVATS, "serve", "--port", "{port}", "--workers", "1"), cwd=None
    ):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        inherited = {name: value for name, value in os.environ.items() if name != "KOVATS_DATABASE_URL"}
        self.process = subprocess.Popen(
            [str(word).replace("{port}", str(self.port)) for word in command],
            env=inherited | environment,
            cwd=cwd,
            stdout=self._log,
            stderr=self._log,
        )

    def __enter__(self):
        deadline = time.monotonic() + 90
        while self.process.poll() is None and time.monotonic() < deadline:
            try:
                self.call("/healthz")
                return self
            except OSError:
                time.sleep(0.05)
        self._log.seek(0)
        log = self._log.read().decode()
        self.__exit__()
        raise RuntimeError(f"The server did not start:\n{log}")

    def __exit__(self, *_):
        self.process.terminate()
        self.process.wait(60)
        self._log.close()

    def call(self, path, body=None):
        return call(self.url + path, body)


def call(url, body=None):
    data = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(url, data, {"Content-Type": "application/json"})
    with _DIRECT.open(request, timeout=60) as response:
        return json.load(response)
