"""The whole record: the core's fields, and those of every registered topic."""

from typing import TYPE_CHECKING, Any

import msgspec

from pinchwise.auditing.registry import topic_members
from pinchwise.model.record.audit import CoreRecord

if TYPE_CHECKING:

    class Record(CoreRecord, frozen=True, kw_only=True):
        def __getattr__(self, topic_field: str) -> Any: ...

else:
    Record = msgspec.defstruct(
        "Record",
        [
            (field.name, field.type, field.default)
            for fields in topic_members("record", "FIELDS")
            for field in msgspec.structs.fields(fields)
        ],
        bases=(CoreRecord,),
        module=__name__,
        namespace={"__doc__": CoreRecord.__doc__},
        frozen=True,
        kw_only=True,
    )
