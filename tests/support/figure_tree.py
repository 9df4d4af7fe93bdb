"""Computed figures form a lazy tree, in which an expected figure is found by its path."""

from collections.abc import Mapping

# Where there is no such figure.
NOTHING = None


class Complete(dict):
    """A mapping that an expected one must match in its number of entries too."""


def child(node, key):
    """Return a mapping's entry, a list's item from 1, a function's value, or an attribute."""
    if node is NOTHING:
        return NOTHING
    if isinstance(node, Mapping):
        return node.get(key)
    if isinstance(node, list | tuple):
        return node[int(key) - 1] if int(key) <= len(node) else NOTHING
    if callable(node):
        return node(key)
    # Not getattr with a default, which would hide a mistake inside a property.
    return getattr(node, key) if key in dir(node) else NOTHING


def pairs(expected, computed, path=()):
    """Yield the path, the expected value and the computed one of every figure."""
    if isinstance(expected, list) and not all(isinstance(item, str) for item in expected):
        expected = {str(number): item for number, item in enumerate(expected, 1)}
    if not isinstance(expected, dict):
        yield "/".join(path), expected, computed
        return
    if isinstance(computed, Complete) and (len(computed) != len(expected) or not expected):
        yield "/".join((*path, "entries")), len(expected), len(computed)
    for key, item in expected.items():
        yield from pairs(item, child(computed, key), (*path, key))


def patched(document, patch):
    """Return a document with a variant's values. Entries of a list are matched by name."""
    if isinstance(document, dict) and isinstance(patch, dict):
        return document | {key: patched(document.get(key), item) for key, item in patch.items()}
    if isinstance(document, list) and any(isinstance(e, dict) and "name" in e for e in patch):
        return list(patched(*({e["name"]: e for e in each} for each in (document, patch))).values())
    return patch
