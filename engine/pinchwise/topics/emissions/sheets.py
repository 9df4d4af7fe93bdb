"""The workbook's sheet of emissions."""

from collections.abc import Iterator

from pinchwise.report.sheets.rows import Row, SheetGroup
from pinchwise.topics.emissions.record import EmissionFields


def _emissions(record: EmissionFields) -> Iterator[Row]:
    if emissions := record.emissions:
        states = {"Today": emissions.today, "Target": emissions.target, **emissions.proposals}
        for label, state in states.items():
            scopes = {"Site and outside": state.overall, "Site": state.local} if state else {}
            for scope, tonnes in scopes.items():
                yield {
                    "State": label,
                    "Burnt at": scope,
                    "CO2": (tonnes.co2, "t/year"),
                    "SO2": (tonnes.so2, "t/year"),
                    "NOx, estimated": (tonnes.nox, "t/year"),
                    "Dust, estimated": (tonnes.dust, "t/year"),
                }


SHEETS = SheetGroup("emissions", {"Emissions": _emissions})
