"""Serves the workbench on this machine's loopback address, until Ctrl-C."""

import logging
import secrets
import signal
import socket
import threading
import webbrowser

from waitress.server import create_server

from pinchwise.documents.text_file import MAX_FILE_BYTES
from pinchwise.model.problems import InputError, Place, Problem
from pinchwise.workbench import jobs, opening
from pinchwise.workbench.app import workbench
from pinchwise.workbench.bench import Bench
from pinchwise.workbench.workers import Workers

_LOOPBACK = "127.0.0.1"
_THREADS = 8


def serve(source: str | None, port: int, *, open_browser: bool) -> None:
    draft = opening.from_source(source) if source else None
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        message = (
            f"port {port} cannot be used ({error.strerror}). Give another, or 0 for a free one."
        )
        raise InputError(Problem(Place("--port"), message)) from None
    port, token, workers = listener.getsockname()[1], secrets.token_urlsafe(24), Workers()
    # It warns whenever a request waits, which with one user is no fault.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(
        workbench(Bench(workers, draft), token, port),
        sockets=[listener],
        threads=_THREADS,
        # Up to twice the limit, the refusal is in our own words.
        max_request_body_size=2 * MAX_FILE_BYTES,
        ident="pinchwise",
    )
    print(address := f"http://{_LOOPBACK}:{port}/{token}/")
    print("Open that address. Ctrl-C ends the workbench, so download your work first.", flush=True)
    if open_browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the workers are ended too
    try:
        workers.submit(jobs.warm_up)
        server.run()
    finally:
        workers.close()
