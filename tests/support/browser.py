"""A real Chromium."""

import os
import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

QUIET = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]


@contextmanager
def browser_page(**options):
    path = os.environ.get("CHROMIUM") or shutil.which("chromium")
    assert path, "Install chromium with `.ci/setup --tests`, or name a browser in CHROMIUM."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET).new_page(**options)
