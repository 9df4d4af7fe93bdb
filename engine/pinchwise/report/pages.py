"""A record as HTML, for the screen or for print, through the templates in reports/."""

import re
from functools import cache, partial
from typing import Any, Literal, TypeAlias

from pinchwise.model.record.audit import CoreRecord
from pinchwise.report.comparison import comparisons
from pinchwise.report.display import Display
from pinchwise.report.figures.charts import Chart
from pinchwise.report.figures.cropping import within
from pinchwise.report.figures.grid_pages import GridPages
from pinchwise.report.figures.lettering import shortened, width_of
from pinchwise.report.outline import Outline
from pinchwise.report.reasoning.chains import Chains
from pinchwise.report.reasoning.derivations import Derivations
from pinchwise.report.reasoning.unfolding import unfolding
from pinchwise.report.style import Style
from pinchwise.report.templating import blamed_on, environment

Form: TypeAlias = Literal["screen", "print", "short"]
# Characters that XML, and so SVG and spreadsheets, cannot hold.
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Pages:
    """With `designing`, the report is of a new network and not of an audit."""

    def __init__(
        self,
        record: CoreRecord,
        display: Display,
        style: Style,
        logo: str | None = None,
        *,
        designing: bool = False,
    ) -> None:
        self.record, self.display, self.style = record, display, style
        self._templates = environment(style)
        self.why = why = Derivations(record, display)
        self.outline = outline = Outline(record, why)
        existing = record.existing
        proposals = {proposal.id: proposal for proposal in record.proposals}
        pinch = existing.diagnosis_pinch if existing else record.design and record.design.pinch
        self._templates.globals.update(
            record=record,
            today=existing,
            # Over several periods these are means, as a proposal's loads are.
            usual=existing and (record.means or existing),
            least=(record.means or record).targets,
            on_average=" on average" if record.means else "",
            best=proposals.get(record.recommended or ""),
            options=sorted(
                record.proposals,
                key=lambda p: (p.id != record.recommended, "what-if" not in p.labels),
            ),
            measures=sorted(
                record.measures,
                key=lambda m: (not m.recommended, -(m.npv or 0) if m.recommended else -m.saving),
            ),
            compared=comparisons(record),
            logo=logo,
            designing=designing,
            title=style.wording["design_title" if designing else "title"],
            outline=outline,
            money_doubts=outline.headlines("money-doubt"),
            verdicts=outline.headlines("verdict"),
            why=why,
            chains=cache(partial(Chains, record, why)),
            losses=[finding for finding in record.findings if finding.cost],
            unfolding=partial(unfolding, record, why),
            grids=GridPages(record, pinch, display) if pinch else None,
            chart=partial(Chart, display),
            steady=why.find("targets") is not None,
            shortened=shortened,
            width_of=width_of,
            within=within,
            number=display.number,
            quantity=display.quantity,
            unit_of=display.unit,
        )

    def html(self, form: Form) -> str:
        page = self.render(f"{form}.html.j2", form=form)
        if form != "screen":
            page = re.sub(r"(?<=\d) (?=[%°])", "\N{NO-BREAK SPACE}", page)
            # WeasyPrint would make a box of each space between rows and cells.
            page = re.sub(r"(?<=[rd]>)\s+(?=</?t[rdh]\b)", "", page)
        # WeasyPrint can break a line too early where a block ends in a space.
        return re.sub(r"(?<=\S)\s+(?=</(?:p|li|td)>)", "", page)

    def render(self, template: str, **values: Any) -> str:
        with blamed_on(self.style, self.style.folders[0]):
            text = self._templates.get_template(template).render(values)
        return UNPRINTABLE.sub("\ufffd", text)
