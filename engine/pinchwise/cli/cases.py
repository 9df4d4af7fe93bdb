"""`pinchwise cases`."""

import argparse
from pathlib import Path

import pinchwise
from pinchwise.auditing.registry import case_format
from pinchwise.cli.options import (
    Commands,
    add_case,
    add_casebase,
    add_json,
    add_kb,
    load_case,
    print_json,
    warn,
)
from pinchwise.model.problems import InputError, Place, Problem, suggestion

_GROUPS = {"plant": "Published plants", "example": "Published examples", "made-up": "Made up"}
_OWN_GROUP = "Your own"
_LISTED = ("id", "name", "sector", "origin", "own", "streams", "units")


def register(commands: Commands) -> None:
    parser = commands.add_parser("cases", help="browse the case base, and find precedents in it")
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    listing = actions.add_parser("list", help="name every case")
    listing.set_defaults(run=list_cases)
    show = actions.add_parser("show", help="print a case file, to read or to start from")
    show.add_argument("name", metavar="NAME", help="a name from `cases list`")
    show.set_defaults(run=show_case)
    similar = actions.add_parser("similar", help="find the plants most like this one")
    add_case(similar)
    add_kb(similar)
    similar.set_defaults(run=show_similar)
    for action in (listing, show, similar):
        add_casebase(action)
        add_json(action)
    add = actions.add_parser("add", help="keep a finished audit in a case base of your own")
    add.add_argument("record", type=Path, metavar="AUDIT", help="an audit.json, or its folder")
    add.add_argument(
        "--casebase", type=Path, required=True, metavar="DIR", help="your folder of cases"
    )
    add.add_argument(
        "--title", metavar="TEXT", help="what other clients' reports call it (default: its name)"
    )
    add.set_defaults(run=add_audit)


def list_cases(options: argparse.Namespace) -> None:
    from pinchwise.readers.case_base import read_entries

    entries = read_entries(case_format(), options.casebase)
    if options.json:
        print_json({"cases": [{key: getattr(entry, key) for key in _LISTED} for entry in entries]})
        return
    width = max(len(entry.id) for entry in entries)
    sector_width = max(len(entry.sector or "") for entry in entries)
    groups: dict[str, list[str]] = {title: [] for title in (_OWN_GROUP, *_GROUPS.values())}
    for entry in entries:
        groups[_OWN_GROUP if entry.own else _GROUPS[entry.origin]].append(
            f"  {entry.id:{width}}  {entry.sector or '–':{sector_width}}  "
            f"{entry.name} ({entry.streams} streams, {entry.units} units)"
        )
    print("\n\n".join("\n".join((title, *rows)) for title, rows in groups.items() if rows))


def show_case(options: argparse.Namespace) -> None:
    from pinchwise.documents.text_file import decode, read_bytes
    from pinchwise.documents.yaml_file import yaml_text
    from pinchwise.readers.case_base import own_cases
    from pinchwise.readers.sources import case_base

    cases = case_base() | own_cases(options.casebase)
    if options.name not in cases:
        message = f"there is no such case. {suggestion(options.name, cases)}"
        raise InputError(Problem(Place(options.name), message))
    path = cases[options.name]
    if options.json:
        print_json(pinchwise.load(path).document)
    elif path.suffix != ".yaml":
        print(yaml_text(dict(pinchwise.load(path).document)), end="")
    else:
        print(decode(read_bytes(path), str(path), guess=True)[0], end="")


def show_similar(options: argparse.Namespace) -> None:
    from pinchwise.auditing.runner import run_audit
    from pinchwise.inference.knowledge import load_knowledge
    from pinchwise.readers.case_base import read_entries
    from pinchwise.report.display import Display
    from pinchwise.report.pages import Pages
    from pinchwise.report.style import load_style
    from pinchwise.workspace.options import AuditOptions

    case = load_case(options)
    if not case.is_steady:
        message = "plants are compared by streams that all run all the time, and it has none."
        raise InputError(Problem(case.place, f"{message} Browse `pinchwise cases list` instead."))
    asked = AuditOptions(
        effort="none", case_base=read_entries(case_format(), options.casebase), every_alike=True
    )
    record = run_audit(case, load_knowledge(options.kb), asked)
    if options.json:
        # The steps are those of a trace that is not kept.
        found = (each.to_dict() for each in record.precedents)
        print_json({"precedents": [{k: v for k, v in p.items() if k != "step"} for p in found]})
        return
    pages = Pages(record, Display(record.currency, case.report.units or "si"), load_style())
    print(pages.render("text/similar.txt.j2").rstrip())


def add_audit(options: argparse.Namespace) -> None:
    from pinchwise.auditing.record_file import read_record
    from pinchwise.documents.new_file import write_new
    from pinchwise.documents.yaml_file import parse_yaml
    from pinchwise.readers.case_base import read_entries
    from pinchwise.readers.case_document import read_case
    from pinchwise.readers.sources import stored_case
    from pinchwise.report.case_entry import entry_name, entry_text

    record = read_record(options.record)
    _check_comparable(stored_case(record.case, case_format()), Place(str(options.record)))
    title = " ".join((record.name if options.title is None else options.title).split())
    if not title:
        raise InputError(Problem(Place("--title"), "is empty. Give a title, such as 'A dairy'."))
    path = options.casebase / f"{entry_name(title)}.yaml"
    entries = read_entries(case_format(), options.casebase if options.casebase.is_dir() else None)
    if any(entry.id == path.stem for entry in entries):
        remedy = "If this is another plant, give another --title."
        message = f"the case base has a case '{path.stem}' already. {remedy}"
        raise InputError(Problem(Place(str(path)), message))
    text = entry_text(record, title)
    case = read_case(parse_yaml(text, str(options.record)), title, case_format())
    _make_folder(options.casebase)
    write_new(path, text.encode())
    print(f"Wrote {path}. Note there what is built, and what it pays.")
    if options.title is None:
        warn(f"other clients' reports may now name '{title}'. To avoid that, add it with --title.")
    if not case.sector:
        warn("the case has no sector. Add one to the file, for better matches.")


def _check_comparable(case: pinchwise.Case, place: Place) -> None:
    if case.origin != "plant":
        message = f"its case has 'origin: {case.origin}', and only a real plant can be a precedent."
        raise InputError(Problem(place, f"{message} If it is one, correct that and audit again."))
    if not case.is_steady:
        message = "only a plant whose streams all run all the time can be a precedent."
        raise InputError(Problem(place, f"{message} Keep this audit elsewhere."))


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = f"cannot be a case base ({error.strerror}). Name a folder that you may write to."
        raise InputError(Problem(Place(str(folder)), message)) from None
