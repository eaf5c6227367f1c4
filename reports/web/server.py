"""Serves the page on the loopback address."""

import errno
import logging
import socket
from collections.abc import Callable

from waitress.server import create_server

from compliance.inputs.problems import InputError, Problem
from reports.web.app import LARGEST_REQUEST, create_app

_LOOPBACK = "127.0.0.1"
_THREADS = 16
"""Enough that long work in several tabs leaves some to show progress and to cancel."""


def serve(port: int, announce: Callable[[str], None]) -> None:
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        cause = "is already in use" if error.errno == errno.EADDRINUSE else "cannot be opened"
        raise InputError(
            [Problem(f"port {port}", f"{cause}; choose another with --port")]
        ) from None
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # fast typing queues requests
    server = create_server(
        create_app(), sockets=[listener], threads=_THREADS, max_request_body_size=LARGEST_REQUEST
    )
    announce(
        f"Open http://{_LOOPBACK}:{listener.getsockname()[1]}/ in a browser. Ctrl-C stops it.\n"
    )
    server.run()
