"""Audits heat exchanger networks, and explains every conclusion.

The names in `__all__`, and the fields of the records that they return, are the public interface.
Submodules are internal.
"""

from pinchwise._api import audit, load, targets
from pinchwise.auditing.record import Record
from pinchwise.model.case import Case
from pinchwise.model.problems import InputError
from pinchwise.model.record.energy import Targets

__all__ = ["Case", "InputError", "Record", "Targets", "audit", "load", "targets"]
