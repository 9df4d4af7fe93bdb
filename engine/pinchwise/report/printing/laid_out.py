"""Pages whose headers and footers wait until the length of the whole report is known."""

from collections.abc import Callable
from inspect import signature
from typing import Any


def can_number_later() -> bool:
    """This rests on two of WeasyPrint's inner functions, which a later release may change."""
    from weasyprint import layout

    expected = (
        (layout, "make_margin_boxes", ["context", "page", "state"]),
        (layout.background, "layout_box_backgrounds", ["page", "box", "get_image_from_uri"]),
    )
    return all(
        hasattr(module, name) and [*signature(getattr(module, name)).parameters][:3] == names
        for module, name, names in expected
    )


class LaidOut:
    """`render` gives WeasyPrint's document."""

    def __init__(self, render: Callable[[], Any]) -> None:
        from weasyprint import layout

        self._waiting: list[tuple[Any, Any, Any]] = []

        def put_off(context: Any, page: Any, state: Any) -> tuple[()]:
            self._waiting.append((context, page, state))
            return ()

        at_once, layout.make_margin_boxes = layout.make_margin_boxes, put_off
        try:
            self.document = render()
        finally:
            layout.make_margin_boxes = at_once

    def without_cover(self) -> "LaidOut":
        """Drop the pages before the first section, which is the first thing that has an id."""
        while not self.document.pages[0].anchors:
            del self.document.pages[0]
        return self

    def number(self, first: int, total: int) -> None:
        """Give the pages their margins, as pages of a report with `total`."""
        from weasyprint import layout

        dropped = len(self._waiting) - len(self.document.pages)
        for number, at in enumerate(range(dropped, len(self._waiting)), first):
            context, page, state = self._waiting[at]
            context.current_page = at + 1
            state[1].update(page=[number], pages=[total])
            margins = [*layout.make_margin_boxes(context, page, state)]
            for margin in margins:
                layout.background.layout_box_backgrounds(page, margin, context.get_image_from_uri)
            page.children = (*page.children, *margins)
