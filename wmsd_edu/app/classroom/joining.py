"""The address that students open, and its QR code."""

from ipaddress import ip_address
from socket import AF_INET
from urllib.parse import urlsplit

import psutil
import segno
import streamlit as st

from ..launch import EVERYBODY
from ..widgets import KEPT

_ONLY_HERE = (
    "**Phones cannot join yet.** The app listens on this computer only. "
    "To serve a class, stop it and run `wmsd-edu app --host 0.0.0.0`. "
    "If it is behind a proxy, open this page at the proxy's address."
)
_UNKNOWN = (
    "**The app cannot find an address that phones can reach.** "
    "Connect this computer to the classroom's network, and open this page at its address there."
)


def show() -> None:
    st.header("Join the class", anchor=False)
    found = _addresses()
    if not found:
        st.warning(_UNKNOWN if _listening() in EVERYBODY else _ONLY_HERE)
        return
    code, words = st.columns([2, 3], gap="large", vertical_alignment="center")
    with words:
        with st.container(key="class-large"):
            st.markdown("Scan the code, or type this address.")
            st.code(_chosen(found), language=None, wrap_lines=True)
        if len(found) > 1:
            label = "This computer has several addresses. Choose the one in the classroom's network."
            as_code = "`{}`".format  # a bare address would become a link
            st.radio(label, found, format_func=as_code, key="class-address", **KEPT)
    with code:
        _code(_chosen(found))


def invite(path: str) -> None:
    """A code that leads straight to one page, if phones can reach it."""
    if found := _addresses():
        _code(f"{_chosen(found)}/{path}")
        st.markdown("Scan the code to answer.")


def addresses(page: str, listening: str, at_server: bool) -> list[str]:
    """Where others can reach the app, from this page's address and the host that the server listens on."""
    url = urlsplit(page)
    root = url.path.rstrip("/").removesuffix("/class")
    if not _is_local(url.hostname or "localhost"):
        return [f"{url.scheme}://{url.netloc.rpartition('@')[2]}{root}"]
    hosts = _own_hosts() if at_server and listening in EVERYBODY else []
    return [f"{url.scheme}://{host}{f':{url.port}' if url.port else ''}{root}" for host in hosts]


def _addresses() -> list[str]:
    return addresses(st.context.url or "", _listening(), at_server=st.context.ip_address is None)


def _listening() -> str:
    return st.get_option("server.address") or "0.0.0.0"


def _chosen(found: list[str]) -> str:
    chosen = st.session_state.get("class-address")
    return chosen if chosen in found else found[0]


def _is_local(host: str) -> bool:
    """Whether the name means "this computer", wherever it is typed."""
    try:
        return ip_address(host).is_loopback or ip_address(host).is_unspecified
    except ValueError:
        return host.rpartition(".")[2] == "localhost"


def _own_hosts() -> list[str]:
    """From the system's list of network cards. Nothing is sent."""
    running = {card for card, status in psutil.net_if_stats().items() if status.isup}
    cards = [entries for card, entries in psutil.net_if_addrs().items() if card in running]
    found = [ip_address(entry.address) for entries in cards for entry in entries if entry.family == AF_INET]
    return [str(host) for host in found if not (host.is_loopback or host.is_link_local)]


def _code(address: str) -> None:
    picture = segno.make_qr(address, error="m").png_data_uri(scale=16, light="white")
    st.image(picture, width="stretch", alt=f"A QR code for {address}")
