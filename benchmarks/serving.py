"""A real server on the loopback address, and a real browser. The tests use these too."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser, sync_playwright

HOST = "127.0.0.1"
APP = (sys.executable, "-m", "wmsd_edu", "app", "--port")


@dataclass(frozen=True)
class Server:
    port: int
    pid: int
    log: Path

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.port}"

    def lecturers_link(self) -> str:
        for _ in range(600):  # it is printed just after the server first answers
            if found := re.search(r"http\S+#key=\S+", self.log.read_text()):
                return found[0]
            time.sleep(0.05)
        raise RuntimeError(f"The server printed no link for the lecturer:\n{self.log.read_text()}")

    def get(self, path: str) -> bytes:
        connection = HTTPConnection(HOST, self.port, timeout=60)
        try:
            connection.request("GET", path)
            response = connection.getresponse()
            if response.status != 200:
                raise OSError(f"{path} gave {response.status}")
            return response.read()
        finally:
            connection.close()


@contextmanager
def serve(
    command: Sequence[str] = APP, folder: Path | None = None, port: int = 0, **environment: str
) -> Iterator[Server]:
    """Run a command that takes a port as its last argument, by default in an empty folder."""
    with socket.create_server((HOST, port)) as probe:
        port = probe.getsockname()[1]
    environment = {**os.environ, "STREAMLIT_SERVER_HEADLESS": "true", **environment}
    with TemporaryDirectory() as scratch, Path(scratch, "log").open("wb") as log:
        process = subprocess.Popen(
            [*command, str(port)], cwd=folder or scratch, env=environment, stdout=log, stderr=log
        )
        try:
            server = Server(port, process.pid, Path(scratch, "log"))
            _wait_for(server, process)
            yield server
        finally:
            process.kill()
            process.wait()


def _wait_for(server: Server, process: subprocess.Popen[bytes]) -> None:
    for _ in range(2400):
        try:
            server.get("/_stcore/health")
            return
        except OSError:
            if process.poll() is not None:
                break
            time.sleep(0.05)
    raise RuntimeError(f"The server did not start:\n{server.log.read_text()}")


def find_chromium() -> str | None:
    names = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium(*flags: str) -> Iterator[Browser]:
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
        at_home = f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {HOST}"
        yield playwright.chromium.launch(executable_path=find_chromium(), args=[*quiet, at_home, *flags])
