import pytest

from pinchwise import InputError
from pinchwise.report.style import load_style
from pinchwise.report.templating import check_templates
from support.plants import audited
from support.reporting import pages_of


def styled(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    check_templates(load_style(folder))
    return pages_of(audited("two-reactor-plant", "none"), style=folder).html("print")


def test_a_folder_replaces_colours_wording_and_templates(tmp_path):
    style = 'colours: {hot: "#aa00aa"}\nsections: {findings: Befunde}\nwording: {title: A & B}'
    files = {
        "style.yaml": style,
        "custom.css": "h2 { font-style: italic }",
        "sections/basis.html.j2": "<p>Target: {{ quantity(record.targets.hot_utility, 'kW') }}</p>",
        "sections/trace.html.j2": "",
    }
    html = styled(tmp_path, files)
    assert 'stroke="#aa00aa"' in html
    assert load_style().colours["hot"] not in html
    for expected in ("Befunde</h2>", "A &amp; B", "font-style: italic", "Target: 960 kW"):
        assert expected in html
    assert '<section id="trace"' not in html


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"style.yaml": "colours: {hott: red}"}, "line 1: unknown key 'hott'.*Did you mean 'hot'"),
        ({"style.yaml": "colours:\n  hot: red"}, "line 2, hot: .*'red' is no colour"),
        ({"style.yaml": "colours:\n  hot: #aa00aa"}, "line 2: #aa00aa reads as a comment"),
        ({"style.yml": "colours: {}"}, "replaces nothing. Did you mean 'style.yaml'"),
        ({}, "is no folder with a style"),
        ({"cover.html.j2": "\n{% if %}"}, "cover.html.j2, line 2: this template fails"),
        ({"cover.html.j2": "{{ record.nmae }}"}, "cover.html.j2, line 1: .*nmae"),
        ({"cover.html.j2": "{{ record.__class__.__name__ }}"}, "unsafe"),
    ],
)
def test_a_slip_in_a_style_is_bad_input(tmp_path, files, message):
    with pytest.raises(InputError, match=message):
        styled(tmp_path, files)
