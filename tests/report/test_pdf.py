import io
import json
import re
from functools import cache

import pypdf
import pytest
import yaml

import pinchwise
from pinchwise.auditing.registry import topic_sheets
from pinchwise.report.outputs import render
from pinchwise.report.printing.pdf import PdfPrinter
from support.plants import audited, case_from, stream
from support.reporting import (
    AWKWARD,
    awkward_record,
    page_texts,
    pages_of,
    pdf_text,
    two_reactors,
    unmatched_pair,
    words_of,
)


@cache
def files():
    return render(pages_of(two_reactors()), topic_sheets()).files


@cache
def awkward_outputs():
    return render(pages_of(awkward_record()), topic_sheets())


@cache
def reader():
    return pypdf.PdfReader(io.BytesIO(files()["audit.pdf"]))


def test_management_gets_one_page_without_rule_ids():
    summary, following = page_texts(files()["audit.pdf"])[2:4]
    assert "148,000 USD a year" in summary  # 1,200 * 120 + 360 * 10
    assert "8,000 hours" in summary
    story = ["Where the money goes", "What we recommend", "Why it works", "What could change this"]
    assert [summary.index(part) for part in story] == sorted(map(summary.index, story))
    assert not [rule for rule in two_reactors().rules if "-" in rule and rule in summary]
    assert "What could change" not in following
    assert "Basis of the audit" in following


def test_the_contents_give_the_pages_of_the_bookmarks():
    pdf = reader()
    contents = " ".join(pdf.pages[1].extract_text().split())
    marks = [item for item in pdf.outline if not isinstance(item, list)][1:]
    assert len(marks) >= 10
    for mark in marks:
        title, page = mark.title.partition("\u2002")[2], pdf.get_destination_page_number(mark) + 1
        assert re.search(rf"{title}[ .]+{page}\b", contents), title


def test_the_page_numbers_and_the_links_run_on_through_the_appendices():
    texts, pdf = page_texts(files()["audit.pdf"]), reader()
    for number, text in enumerate(texts[1:], 2):
        assert f"{number} / {len(texts)}" in text
    links = [link.get_object() for page in pdf.pages for link in page.get("/Annots", ())]
    targets = {link["/Dest"] for link in links if "/Dest" in link}
    assert {"reasoning", "trace"} <= targets
    assert targets <= pdf.named_destinations.keys()


def test_the_case_and_the_record_are_attached():
    attached = reader().attachments
    assert json.loads(attached["audit.json"][0])["targets"]["hot_utility"] == pytest.approx(960)
    case = case_from(yaml.safe_load(attached["case.yaml"][0]))
    assert pinchwise.targets(case).cold_utility == pytest.approx(120)


def test_derived_figures_agree_with_the_loads_and_prices():
    text = words_of(pages_of(two_reactors()).html("screen"))
    assert "steam hot 120 1,200 144,000" in text
    assert "Recovered 5,240" in text  # 2,000 + 3,240 kW


def test_the_body_draws_the_plan_alone():
    text = " ".join(page_texts(files()["audit.pdf"]))
    assert re.findall(r"The network after (\w+)", text) == [two_reactors().recommended]


def test_a_plant_of_four_units_gets_a_short_report():
    pdf = reader()
    marks = [item for item in pdf.outline if not isinstance(item, list)]
    first = next(mark for mark in marks if mark.title.startswith("Appendix"))
    assert pdf.get_destination_page_number(first) <= 10


def test_numbered_findings_and_their_chains_run_in_order():
    html, ids = pages_of(two_reactors()).html("print"), [f.id for f in two_reactors().findings]
    listed = re.findall(r'id="finding-(\w+)"', html)
    assert listed == ids
    assert re.findall(r'id="why-(F\d+)"', html) == ids


def test_management_hears_that_costs_are_defaults():
    document = {key: value for key, value in unmatched_pair().items() if key != "costs"}
    pages = pages_of(pinchwise.audit(case_from(document), effort="quick"))
    assert "default prices" in words_of(pages.html("short"))
    digest = " ".join(pages.render("text/summary.txt.j2").split())
    assert "default prices" in digest
    assert "to pass heat from H1 to C1" in digest


def test_the_cost_of_a_design_with_many_spare_units_comes_with_a_warning(tmp_path):
    strict = "thresholds: {design-units-excess: {value: 0.5, source: A test}}"
    (tmp_path / "strict.yaml").write_text(strict)
    record = pinchwise.audit(pinchwise.load("cyclic-matching"), kb=tmp_path, effort="quick")
    assert "no basis for a budget" in words_of(pages_of(record).html("short"))


def test_a_design_leads_its_own_report():
    record = pinchwise.audit(pinchwise.load("cyclic-matching"), effort="quick")
    html = pages_of(record, designing=True).html("print")
    assert re.findall(r'<section id="(\w+)"', html)[:3] == ["summary", "basis", "design"]
    assert "<title>Heat recovery design" in html
    assert "name no existing exchangers" not in html


def test_the_short_form_has_two_pages():
    first, second = page_texts(files()["summary.pdf"])
    assert "148,000 USD a year" in first
    assert "The options" in second


@pytest.mark.parametrize("form", ["print", "screen"])
def test_every_step_and_finding_is_printed_and_every_link_leads_somewhere(form):
    record = two_reactors()
    html = pages_of(record).html(form)
    anchors = re.findall(r' id="([^"]+)"', html)
    assert len(anchors) == len(set(anchors))
    assert {f"step-{step.step}" for step in record.trace} <= set(anchors)
    assert {f"finding-{finding.id}" for finding in record.findings} <= set(anchors)
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(anchors)


def test_a_case_of_streams_alone_has_no_empty_sections():
    case = case_from({"dt_min": 10, "streams": [stream("H", 150, 50, 100)]})
    html = pages_of(pinchwise.audit(case)).html("print")
    assert re.findall(r'<section id="(\w+)"', html) == [
        *("summary", "basis", "standing", "all_findings", "reasoning", "data", "trace")
    ]
    assert not re.search(r"</h[23]>\s*(</section>|<h2)|</h3>\s*<h3|<tbody>\s*</tbody>", html)
    assert "0 kW of heating and 100 kW of cooling" in words_of(html)


def test_the_basis_shows_the_readings_that_were_adjusted():
    text = words_of(pages_of(audited("crude-survey", "none")).html("print"))
    assert re.search(r"measured values; .* had to be adjusted .* was adjusted from", text)
    assert "measured value" not in pages_of(two_reactors()).html("print")


def test_the_summary_says_why_nothing_is_recommended():
    document = unmatched_pair() | {"retrofit": {"max_payback": 0.01, "max_changes": 1}}
    record = pinchwise.audit(case_from(document), effort="quick")
    assert record.recommended is None
    (verdict,) = [finding for finding in record.findings if finding.rule == "stopped-by-payback"]
    assert verdict.text in words_of(pages_of(record).html("short"))
    unsearched = words_of(pages_of(audited("two-reactor-plant", "none")).html("short"))
    assert "were not searched for" in unsearched


def test_a_modification_that_loses_money_never_pays_back(tmp_path):
    own = tmp_path / "own.yaml"
    own.write_text("exchangers: [{name: T1, duty: 0}]")
    record = pinchwise.audit(pinchwise.load("pitch-plant"), effort="none", what_if=own)
    text = words_of(pages_of(record).html("print"))
    assert "Option W1: your own modification" in text
    # 500 kW more of steam at 73 and of water at 7.3
    assert re.search("adds 40,[12]00 USD a year to the bill and never pays back", text)


def test_names_stay_text_in_any_script():
    outputs = awkward_outputs()
    text = "".join("".join(page_texts(outputs.files["audit.pdf"])).split())
    assert [name for name in AWKWARD.values() if "".join(name.split()) not in text] == []
    assert outputs.warnings == []


def test_long_names_push_no_table_off_the_page():
    for page in pdf_text(awkward_outputs().files["audit.pdf"], "-bbox").split("<page width=")[2:]:
        width, rights = float(page.split('"')[1]), re.findall(r'xMax="([\d.]+)"', page)
        assert max(map(float, rights)) < width - 45  # the margin is 51 points


def test_a_letter_that_no_font_has_is_named():
    printer = PdfPrinter()
    printer.pdf("<p>\U00030edd</p>", {})  # a Chinese character of 2020
    (warning,) = printer.warnings()
    assert "\U00030edd" in warning
    assert "fonts-noto-cjk" in warning


@pytest.mark.parametrize("tag", ['<img src="{}">', '<link rel="attachment" href="{}">'])
def test_no_file_is_fetched(tmp_path, tag):
    other = tmp_path / "other.svg"
    other.write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    with pytest.raises(pinchwise.InputError, match="loads no other file"):
        PdfPrinter().pdf(tag.format(other.as_uri()), {})


def test_a_report_made_in_parts_reads_as_one_made_whole():
    html = pages_of(two_reactors()).html("print")
    assert page_texts(files()["audit.pdf"]) == page_texts(PdfPrinter().pdf(html, {}))
