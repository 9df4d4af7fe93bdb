"""The workbook's sheets of batch targets and vessel pairs."""

from collections.abc import Iterator

from pinchwise.report.sheets.rows import Row, SheetGroup, money, yes_or_no
from pinchwise.topics.batch.record import BatchFields


def _targets(record: BatchFields) -> Iterator[Row]:
    if not (batch := record.batch):
        return
    totals = {
        "No recovery": batch.no_recovery,
        "Time slice": batch.time_slice,
        "Time average": batch.time_average,
    }
    rows = [(name, 0.0, batch.cycle, u.hot_utility, u.cold_utility) for name, u in totals.items()]
    rows += [("One slice", s.start, s.stop, s.hot_utility, s.cold_utility) for s in batch.slices]
    for name, start, stop, heating, cooling in rows:
        yield {
            "Target": name,
            "From": (start, "hours"),
            "To": (stop, "hours"),
            "Heating": (heating, "kWh"),
            "Cooling": (cooling, "kWh"),
        }


def _pairs(record: BatchFields) -> Iterator[Row]:
    for design in record.vessel_pairs:
        yield {
            "Hot vessel": design.hot.name,
            "Cold vessel": design.cold.name,
            "Scheme": design.scheme,
            "Chosen": yes_or_no(design.chosen),
            "Heat a batch": (design.heat, "kWh"),
            "Added electricity a batch [kWh]": (design.electricity, "number"),
            "Hot vessel integrates for": (design.hot.integration_time, "hours"),
            "Hot vessel then at": (design.hot.handover, "°C"),
            "Cold vessel integrates for": (design.cold.integration_time, "hours"),
            "Cold vessel then at": (design.cold.handover, "°C"),
            **money(design),
        }


def _store(record: BatchFields) -> Iterator[Row]:
    for member in record.store.members if record.store else ():
        yield {
            "User of the store": member.name,
            "Gives heat": yes_or_no(member.kind == "hot"),
            "Heat a batch": (member.heat, "kWh"),
            "From": (member.windows[0][0], "hours"),
            "To": (member.windows[-1][1], "hours"),
            "Then at": (member.handover, "°C"),
        }


SHEETS = SheetGroup(
    "batch", {"Batch targets": _targets, "Vessel pairs": _pairs, "Hot-water store": _store}
)
