"""The routes of a subnetwork as the kernel's lists, which are the same in every period."""

from collections.abc import Mapping

from pinchwise.model.routes import Route


class KernelPiping:
    """`passes` has four numbers for each side of a unit, and `branches` two for each branch.

    kernel.h names them. Line 0 is a whole stream, and a fork has the number of its first branch.
    """

    __slots__ = ("_index", "branches", "passes")

    def __init__(self, index: Mapping[str, int]) -> None:
        self._index = index
        self.passes: list[int] = []
        self.branches: list[int] = []

    def add_stream(self, route: Route, side: int) -> tuple[int, int]:
        """Return where the stream's passes start and end."""
        first = len(self.passes) // 4
        self._walk(route, side, 0, first)
        return first, len(self.passes) // 4

    def _walk(self, route: Route, side: int, line: int, first: int) -> None:
        for item in route:
            if isinstance(item, str):
                self.passes += self._index[item], side, line, first
                continue
            fork = len(self.branches) // 2 + 1
            for branch in item.branches:
                self.branches += line, fork
                self._walk(branch.path, side, len(self.branches) // 2, first)
