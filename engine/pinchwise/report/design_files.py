"""The files of `pinchwise design`: the report, and a grid diagram and a case for each network."""

from typing import Any

import yaml

from pinchwise.model.case import known
from pinchwise.model.record.audit import CoreRecord
from pinchwise.model.record.design import DesignedNetwork
from pinchwise.report.outputs import Outputs
from pinchwise.report.own_files import with_checksum
from pinchwise.report.pages import Pages

_REPORT_FORMS = ("pdf", "html", "xlsx", "json")
_NETWORKS = ("design", "evolved", "optimised")
DESIGN_FILES = (
    *(f"design.{form}" for form in _REPORT_FORMS),
    *(f"{name}.{form}" for name in _NETWORKS for form in ("svg", "yaml")),
)
# The other networks have files only where they were asked for and found.
ALWAYS_DESIGNED = tuple(name for name in DESIGN_FILES if name.startswith("design."))


def design_files(pages: Pages, report: Outputs) -> Outputs:
    design = known(pages.record.design)
    files: dict[str, bytes | None] = dict.fromkeys(DESIGN_FILES)
    files |= {f"design.{form}": report.files[f"audit.{form}"] for form in _REPORT_FORMS}
    for name, network in zip(_NETWORKS, (design, design.evolved, design.optimised), strict=True):
        if network:
            grid = pages.render("design_grid.svg.j2", network=network, form="print")
            case = case_of(pages.record, network)
            text = yaml.safe_dump(
                case, sort_keys=False, allow_unicode=True, default_flow_style=None
            )
            files |= {f"{name}.svg": grid.strip().encode(), f"{name}.yaml": with_checksum(text)}
    return Outputs(files, report.warnings)


def case_of(record: CoreRecord, network: DesignedNetwork) -> dict[str, Any]:
    """Return a case that has a designed network as its existing one."""
    data = network.to_dict()
    keys = ("name", "hot", "cold", "duty")
    units = [{key: unit[key] for key in keys} for unit in data["exchangers"]]
    assumed = "".join(f" Assumed: {assumption.text}." for assumption in record.assumptions)
    notes = f"The network is a new design by pinchwise {record.version}.{assumed}"
    stated: dict[str, Any] = _tidied({"exchangers": units, "order": data["order"], "notes": notes})
    return known(record.design).case | stated


def _tidied(data: Any) -> Any:
    """Drop the digits that are rounding error."""
    if isinstance(data, dict):
        return {key: _tidied(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_tidied(item) for item in data]
    return float(f"{data:.10g}") if isinstance(data, float) else data
