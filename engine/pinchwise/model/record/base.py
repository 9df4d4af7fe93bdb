"""What all parts of the record share."""

from typing import Any

import msgspec


class RecordPart(msgspec.Struct, frozen=True):
    """An immutable piece of the record that converts to plain data."""

    def to_json(self) -> str:
        return msgspec.json.format(msgspec.json.encode(self), indent=1).decode()

    def to_dict(self) -> dict[str, Any]:
        return msgspec.json.decode(msgspec.json.encode(self), type=dict[str, Any])
