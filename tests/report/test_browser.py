"""audit.html in a real Chromium, which also measures the lettering of every figure."""

import pytest

from support.browser import browser_page
from support.plants import audited
from support.reporting import AWKWARD, awkward_record, pages_of, random_record, two_reactors

# Pairs of labels that overlap, and labels that leave their figure.
COLLISIONS = """() => [...document.querySelectorAll("svg")].flatMap((svg) => {
  svg.closest("[hidden]")?.removeAttribute("hidden");
  const frame = svg.viewBox.baseVal;
  const boxes = [...svg.querySelectorAll("text")].map((t) => [t.textContent, t.getBBox()]);
  const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width
    && a.y + 1.5 < b.y + b.height && b.y + 1.5 < a.y + a.height;
  const outside = (a) => a.x < -1 || a.x + a.width > frame.width + 1
    || a.y + a.height > frame.height + 2;
  return boxes.flatMap(([text, box], index) => [
    ...(outside(box) ? [[text]] : []),
    ...boxes.slice(0, index).filter(([, b]) => overlap(box, b)).map(([other]) => [text, other]),
  ]);
})"""


@pytest.fixture(scope="module")
def page():
    with browser_page(offline=True) as opened:
        yield opened


@pytest.fixture
def visit(page, tmp_path):
    """Open a report from a file. It must raise no error, and ask for nothing else."""
    requests, errors = [], []
    listeners = {
        "request": lambda request: requests.append(request.url),
        "pageerror": lambda error: errors.append(error),
        "console": lambda message: errors.append(message.text),
    }
    for event, listener in listeners.items():
        page.on(event, listener)
    file = tmp_path / "audit.html"

    def open_report(record, form="screen", units="si"):
        file.write_text(pages_of(record, units).html(form), encoding="utf-8")
        page.goto(file.as_uri())
        return page

    yield open_report
    for event, listener in listeners.items():
        page.remove_listener(event, listener)
    assert errors == []
    assert set(requests) == {file.as_uri()}


def test_a_unit_unfolds_down_to_the_line_of_the_case(visit):
    page = visit(two_reactors())
    assert not page.is_visible("#why")
    page.locator("#network-today [data-unit=E2] circle").first.click()
    assert "31,200 USD a year" in page.inner_text("#why")
    page.locator("#why summary", has_text="E2 carries 240 kW across the pinch").click()
    page.locator("#why details details summary", has_text="from 130 °C to 49 °C").click()
    given = page.locator("#why .given", has_text="E2 passes 3,240 kW from H2 to C4").inner_text()
    assert "two-reactor-plant.yaml, line " in given
    page.keyboard.press("Escape")
    assert not page.is_visible("#why")


def test_a_finding_and_a_figure_of_a_proposal_show_their_reasons(visit):
    page = visit(two_reactors())
    page.click("#findings .tag")
    assert "Rule no-cross-pinch-exchange" in page.inner_text("#why")
    page.click("[aria-controls=network-P1]")
    page.locator("#network-P1 .tile a").first.click()
    assert "The cost of a new unit is 8,000 USD plus 500 USD" in page.inner_text("#why")


def test_the_grid_switches_between_today_and_each_proposal(visit):
    record = two_reactors()
    page = visit(record)
    for name, network in [*((p.id, p) for p in record.proposals), ("Today", record.existing)]:
        page.get_by_role("tab", name=name).first.click()
        units = page.locator("[role=tabpanel]:visible [data-unit]")
        shown = units.evaluate_all("units => units.map(unit => unit.dataset.unit)")
        assert sorted(shown) == sorted(unit.name for unit in network.exchangers)


def test_names_stay_text(visit):
    page = visit(awkward_record())
    assert page.inner_text("h1") == AWKWARD["plant"]
    page.locator("#network-today .unit").first.press("Enter")
    assert AWKWARD["cooler"] in page.inner_text("#why")
    assert AWKWARD["hot"] in page.inner_text("#why")
    assert page.evaluate("[window.broken, document.images.length]") == [None, 0]
    assert page.evaluate(COLLISIONS) == []


@pytest.mark.parametrize("units", ["si", "us", "metric"])
def test_no_label_overlaps_another_in_a_small_plant(visit, units):
    assert visit(two_reactors(), units=units).evaluate(COLLISIONS) == []


def test_no_label_overlaps_another_in_large_or_tangled_plants(visit):
    records = [random_record(seed, streams) for seed, streams in enumerate((6, 8, 12, 24))]
    for record in (*records, audited("fcc-unit", "none")):
        assert visit(record, "print").evaluate(COLLISIONS) == []
