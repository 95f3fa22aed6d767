"""Practice in the browser."""

from __future__ import annotations

import logging
import socket
import threading
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from pathlib import Path

from waitress.server import create_server

from notation.errors import Place, UnitloadError
from unitload.practice.history import Store, history_path
from unitload.practice.problems import fresh_seed, problem_of
from unitload.practice.shelf import Shelf, by_topic
from unitload.web.app import MAX_REQUEST_BYTES, create_app
from unitload.web.guards import is_loopback
from unitload.web.home import thumbnails
from unitload.web.visit import Site

_THREADS = 8
_CONNECTIONS = 500  # a browser keeps several open; select() on Windows stops at 512
_USUAL_PORT = 8000


def serve(
    banks: Sequence[str | Path] = (),
    *,
    host: str = "127.0.0.1",
    port: int | None = None,
    shared: bool = False,
    history: str | Path | None = None,
    ready: Callable[[str], object] = print,
) -> None:
    """Serve the questions in `banks`, or else the standard ones, until interrupted.

    The port is 8000 unless that is taken. `ready` is given the address once it can be opened.
    With `shared`, or on a host that others can reach, each browser has its own history;
    otherwise there is one, which `unitload drill` uses too.
    """
    shelf, loopback = Shelf(banks), is_loopback(host)
    with closing(_listener(host, port)) as listener, closing(Store(history_path(history))) as store:
        server = create_server(
            create_app(Site(shelf, store, shared or not loopback, loopback)),
            sockets=[listener],
            threads=_THREADS,
            connection_limit=_CONNECTIONS,
            max_request_body_size=4 * MAX_REQUEST_BYTES,  # below this, the app refuses politely
            max_request_header_size=MAX_REQUEST_BYTES,
            ident="Unitload",
        )
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is no fault
        threading.Thread(target=_warm_up, args=(shelf,), daemon=True).start()
        with suppress(KeyboardInterrupt):
            ready(_address(host, listener.getsockname()[1]))
            server.run()
        server.close()


def _listener(host: str, port: int | None) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    if port is None:
        with suppress(OSError):
            return socket.create_server((host, _USUAL_PORT), family=family)
    try:
        return socket.create_server((host, port or 0), family=family)
    except (OSError, OverflowError) as error:
        raise UnitloadError(
            f"cannot listen there: {getattr(error, 'strerror', None) or error}",
            "Give another --port, or check --host.",
            Place(f"{host}, port {port}" if port else host),
        ) from error


def _address(host: str, port: int) -> str:
    name = socket.gethostname() if host in ("", "0.0.0.0", "::") else host
    return f"http://[{name}]:{port}/" if ":" in name else f"http://{name}:{port}/"


def _warm_up(shelf: Shelf) -> None:
    """A question's first draw and first working are its slowest: do them before anyone asks."""
    thumbnails(shelf, by_topic(shelf.listings()))
    problems = []
    for each in shelf.listings():
        with suppress(UnitloadError):  # the page that needs it reports it
            problems.append(problem_of(shelf.question(each.id), fresh_seed()))
    for problem in problems:
        with suppress(UnitloadError):
            _ = problem.working
