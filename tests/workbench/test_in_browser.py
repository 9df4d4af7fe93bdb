"""The whole job, in a real browser. SCREENSHOTS may name a folder for a picture of each view."""

import os
from pathlib import Path

import pypdf
import pytest
from playwright.sync_api import expect

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.readers.conversion import write_case
from support.browser import browser_page
from support.plants import document_of
from support.reporting import AWKWARD, unmatched_pair
from support.serving import served

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def page():
    faults = []
    with served() as address, browser_page(viewport={"width": 1366, "height": 768}) as opened:
        opened.on("pageerror", lambda error: faults.append(error))
        opened.on("console", lambda m: "422" in m.text or faults.append(m.text))
        opened.on("request", lambda r: address in r.url or faults.append(r.url))
        opened.goto(address)
        photograph(opened, "start")
        yield opened
    assert faults == []


def photograph(page, name):
    if folder := os.environ.get("SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png")


def upload(page, path):
    page.click("[data-view=start]")
    page.set_input_files("#upload", path)
    expect(page.locator("#data")).to_be_visible()


def downloaded(page, name, folder):
    page.click("[data-view=files]")
    with page.expect_download(timeout=120_000) as download:
        page.click(f"[data-file='{name}']")
    download.value.save_as(folder / name)
    return folder / name


def test_the_whole_job_on_the_dairy(page, tmp_path):
    dairy = document_of("dairy-site")
    right, dairy["streams"][0]["supply"] = dairy["streams"][0]["supply"], "four"
    write_case(dairy, tmp_path / "dairy.xlsx", case_format())
    upload(page, tmp_path / "dairy.xlsx")

    faulty = page.locator("#sheet [aria-invalid=true]")
    expect(faulty.first).to_have_value("four")
    expect(faulty.first).to_be_focused()
    expect(page.locator("#hint")).to_contain_text("'four'")
    photograph(page, "problem")
    page.keyboard.type(f"{right + 273.15} K\n")
    expect(faulty).to_have_count(0)

    expect(page.locator("#live-grid")).to_contain_text("AH-301")
    least = page.locator("#live .tile strong").first
    before = least.inner_text()
    page.locator("#dt-min").fill("8")
    expect(page.locator("#results .choices")).to_contain_text("ΔTmin is 8 K")
    assert float(least.inner_text().replace(",", "")) > float(before.replace(",", ""))
    photograph(page, "data")

    page.click("[data-view=plan]")
    page.select_option("#effort", "deep")
    page.click("#audit")
    expect(page.locator("#status")).to_contain_text("The best retrofit so far")
    photograph(page, "searching")
    page.click("#stop")
    expect(page.locator("#summary")).to_contain_text("cut short")
    expect(page.locator("#summary")).to_contain_text("would save")
    photograph(page, "plan")

    page.locator("[role=tabpanel]:visible .unit[data-unit=N1] circle").first.click()
    expect(page.locator("#why")).to_contain_text("N1 passes")
    photograph(page, "why")
    page.keyboard.press("Escape")
    for name in ("waste water", "raw milk"):
        page.locator(f"[role=tabpanel]:visible .stream[data-stream='{name}']").dispatch_event(
            "click"
        )
    page.click("[value=why-not]")
    expect(page.locator("#answer")).to_contain_text("forbidden by the rule")

    page.select_option("#match [name=cold]", "washdown water")
    page.fill("#match [name=area]", "20 m2")
    page.keyboard.press("Enter")
    expect(page.locator("#answer")).to_contain_text("X1 to pass heat from waste water")
    expect(page.locator("#answer")).to_contain_text("The plan")
    photograph(page, "own")

    summary = pypdf.PdfReader(downloaded(page, "summary.pdf", tmp_path))
    assert "What we recommend" in summary.pages[0].extract_text()
    photograph(page, "files")
    assert pinchwise.load(downloaded(page, "case.xlsx", tmp_path)).dt_min == 8


def test_a_paste_can_be_undone_and_outlives_a_reload(page):
    page.click("[data-view=start]")
    page.click("#open-empty")
    expect(page.locator("#plant")).to_have_text("plant.xlsx")
    rows = "H\t\t2 kg/s\t150\t50\t\t\t\t\t\t4\r\nC\t\t1 kg/s\t20\t120\t\t\t\t\t\t4\r\n"
    page.get_by_label("A2 name").focus()
    page.evaluate(
        """(text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          const event = new ClipboardEvent("paste", { clipboardData, bubbles: true });
          document.activeElement.dispatchEvent(event);
        }""",
        rows,
    )
    expect(page.locator("#live .tile strong").nth(1)).to_have_text("400")  # 800 less 400 kW
    page.reload()
    expect(page.get_by_label("A3 name")).to_have_value("C")
    page.keyboard.press("Control+z")
    expect(page.get_by_label("A2 name")).to_have_value("")
    page.keyboard.press("Control+y")
    expect(page.get_by_label("A2 name")).to_have_value("H")


def test_names_stay_text_and_a_match_can_be_forbidden(page, tmp_path):
    write_case(unmatched_pair(**AWKWARD), tmp_path / "plant.yaml", case_format())
    upload(page, tmp_path / "plant.yaml")
    expect(page.locator("#plant")).to_have_text(AWKWARD["plant"])
    page.click("[data-view=plan]")
    page.select_option("#effort", "quick")
    page.click("#audit")
    expect(page.locator("#summary")).to_contain_text(f"from {AWKWARD['hot']} to")
    page.click("[value=forbid]")
    expect(page.locator("#summary")).to_contain_text("Nothing is recommended")
    assert page.evaluate("[window.broken, document.images.length]") == [None, 0]
