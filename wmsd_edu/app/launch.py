"""Starts the server, with settings that keep it private and off the internet."""

import os
import runpy
import socket
import sys
import time
import webbrowser
from functools import cache
from pathlib import Path
from threading import Thread

import streamlit as st

from ..errors import InputError
from ..text import quoted
from . import internals, lecturer
from .navigation import read_ahead
from .path import PATH

SETTINGS = internals.HIDDEN_SETTINGS | {
    "browser.gatherUsageStats": False,
    "client.showErrorDetails": "none",
    "client.showErrorLinks": "false",
    "client.toolbarMode": "viewer",
    "runner.magicEnabled": False,
    "server.address": "127.0.0.1",
    "server.fileWatcherType": "none",
    "server.maxUploadSize": 20,
    "server.showEmailPrompt": False,
    "theme.light.primaryColor": "#0072B2",
    "theme.dark.primaryColor": "#2B8CC4",
}
_QUIET = {"server.headless": True, "logger.hideWelcomeMessage": True, "logger.level": "warning"}
EVERYBODY = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_PORTS = range(8501, 8601)


def launch(host: str, port: int | None) -> None:
    port = _free_port(host, [port] if port else list(_PORTS))
    internals.prepare()
    Thread(target=_announce, args=(host, port), daemon=True).start()
    sys.argv = ["streamlit", *streamlit_arguments(host, port)]
    runpy.run_module("streamlit", run_name="__main__")


def streamlit_arguments(host: str, port: int | None) -> list[str]:
    settings = SETTINGS | _QUIET | {"server.address": host} | ({"server.port": port} if port else {})
    script = Path(__file__).with_name("entry.py")
    return ["run", str(script), *(f"--{name}={value}" for name, value in settings.items())]


def _free_port(host: str, ports: list[int]) -> int:
    for port in ports:
        try:
            socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
            return port
        except (OSError, TypeError) as error:
            fault = error
    which = f", port {ports[0]}" * (len(ports) == 1)
    raise InputError(f"Cannot listen on {quoted(host)}{which}: {fault}. Choose another --host or --port.")


def _announce(host: str, port: int) -> None:
    """Once the server answers, say where it is. Open it too, if this machine has a screen."""
    own = EVERYBODY.get(host, host)
    while True:
        try:
            socket.create_connection((own, port)).close()
            break
        except OSError:
            time.sleep(0.05)
    address = _address(host, port)
    print(f"The app is at {address}")
    if host in EVERYBODY:
        print(f"The address for students, with a QR code, is at {address}/class")
    print(_for_the_lecturer(address))
    print("Press Ctrl+C to stop it.", flush=True)
    read_ahead(PATH[0])
    screen = sys.platform != "linux" or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    if screen and os.environ.get("STREAMLIT_SERVER_HEADLESS", "").lower() not in ("true", "1"):
        webbrowser.open(address)


@cache
def tell_the_lecturer() -> None:
    """For `streamlit run`, which runs none of our code before the first visitor comes."""
    address = _address(st.get_option("server.address") or "0.0.0.0", st.get_option("server.port"))
    print(_for_the_lecturer(address), flush=True)


def _for_the_lecturer(address: str) -> str:
    return f"The lecturer's secret link, to see how the class answers: {lecturer.link(address)}"


def _address(host: str, port: int) -> str:
    own, path = EVERYBODY.get(host, host), st.get_option("server.baseUrlPath").strip("/")
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    return f"{scheme}://{f'[{own}]' if ':' in own else own}:{port}/{path}".rstrip("/")
