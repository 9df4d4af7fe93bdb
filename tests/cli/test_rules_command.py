from pathlib import Path

from pinchwise.cli.main import main

CATALOGUE = Path(__file__).parents[2] / "docs" / "reference" / "rules.md"


def test_the_catalogue_is_current(capsys):
    assert main(["rules", "list", "--markdown"]) == 0
    current = capsys.readouterr().out == CATALOGUE.read_text(encoding="utf-8")
    assert current, "Run: pinchwise rules list --markdown > docs/reference/rules.md"


def test_show_gives_what_why_remedy_source_and_conditions(capsys):
    assert main(["rules", "show", "no-cooler-above-pinch"]) == 0
    text = " ".join(capsys.readouterr().out.split())
    for part in (
        "A cooler works above the pinch",
        "Why: Heat thrown away",
        "Remedy: Give this heat",
        "Source: Smith et al. 2000, section 2.3",
        "load: crossing(role = cooler)",
        "Threshold: negligible-share is 0.05 %",
        "pinch-laws.yaml, line",
    ):
        assert part in text


def test_an_unknown_rule_is_bad_input(capsys):
    assert main(["rules", "show", "no-cooler-above-pich"]) == 2
    assert "Did you mean 'no-cooler-above-pinch'?" in capsys.readouterr().err
