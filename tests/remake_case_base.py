"""Remakes what is generated from the case base: python tests/remake_case_base.py"""

from pathlib import Path

from reproduction.page import page

PAGE = Path(__file__).parents[1] / "docs" / "published-figures.md"

if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
