"""The progress of a search, on standard error."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def progress_bar(shown: bool) -> Iterator[Callable[[float], None]]:
    if not shown:
        yield lambda _: None
        return
    from tqdm import tqdm

    layout = (
        "Searching for retrofits {percentage:3.0f}% {bar} {elapsed}  (Ctrl-C keeps the best so far)"
    )
    terminal = getattr(sys.stderr, "unescaped", sys.stderr)
    with tqdm(total=1.0, bar_format=layout, leave=False, file=terminal) as bar:

        def report(share: float) -> None:
            bar.n = share
            bar.refresh()

        yield report
