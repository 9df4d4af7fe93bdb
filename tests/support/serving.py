"""The workbench as a user starts it, in a process of its own."""

import signal
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def served(*arguments):
    """Yield the address. At the end, Ctrl-C must stop it without a traceback."""
    command = [sys.executable, "-m", "pinchwise", "serve", "--no-browser", *map(str, arguments)]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        # A test run in the background ignores the signal, and would pass that on.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.send_signal(signal.SIGINT)
            try:
                errors = server.communicate(timeout=20)[1]
            finally:
                server.kill()
        assert "Traceback" not in errors, errors
