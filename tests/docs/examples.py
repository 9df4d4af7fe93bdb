"""Runs the fenced blocks of one page, in order, in the current folder.

| Block                         | What happens                                                   |
|-------------------------------|----------------------------------------------------------------|
| after "`name.ext`:"           | It is saved as that file, which a later command must use       |
| yaml, otherwise               | It is loaded as a case; a fragment is laid over plant.yaml     |
| sh                            | Each command must succeed, unless it is in NOT_RUN             |
| console                       | The same, and it must print what is shown; `...` skips lines   |
| diff                          | A mistake in the last file: the next block must be refused     |
| python, pycon                 | It is executed; pycon as a doctest                             |

Any other block fails.
"""

import doctest
import io
import re
import shlex
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

import yaml

import pinchwise
from docs.pages import ROOT
from pinchwise.auditing.registry import case_format
from pinchwise.cli.main import BAD_INPUT, main

# These install, serve, run the tests or their scripts, take minutes or write into the checkout.
NOT_RUN = (
    "bash .ci/setup",
    "pip install ",
    "pinchwise serve",
    ".venv/bin/pinchwise serve",
    ".venv/bin/pytest ",
    "python benchmarks/",
    "python tests/",
    "python docs/images/remake.py",
)
LEAST_EFFORT = {"audit": "none", "design": "quick"}
PLANT = yaml.safe_load(Path(__file__).with_name("plant.yaml").read_text("utf-8"))


def run_blocks(blocks):
    unused, last_file, mistake = set(), None, None
    for block in blocks:
        if block.file:
            last_file = _write(block.file, block.text)
            unused.add(last_file)
        elif block.language == "diff":
            mistake = block.text
        elif mistake:
            _run_with_mistake(block, last_file, mistake)
            mistake = None
        else:
            _run(block)
            words = block.text.split()
            unused = {p for p in unused if p.as_posix() not in words and p.parts[0] not in words}
    assert not unused, "No command reads these files."


def _run(block, status=0):
    match block.language:
        case "sh":
            for line in block.text.splitlines():
                _run_line(line, "...", status)
        case "console":
            before, *sessions = re.split(r"^\$ ", block.text, flags=re.MULTILINE)
            assert not before
            for session in sessions:
                _run_line(*session.split("\n", 1), status)
        case "yaml":
            _load_case(block.text)
        case "python":
            exec(block.text, {})
        case "pycon":
            test = doctest.DocTestParser().get_doctest(block.text, {}, "example", None, 0)
            assert not doctest.DocTestRunner(verbose=False).run(test).failed
        case _:
            raise AssertionError(f"This block cannot be run:\n{block.text}")


def _run_with_mistake(block, path, diff):
    right, wrong = (line[1:] for line in diff.splitlines())
    text = path.read_text("utf-8")
    _write(path, text.replace(right, wrong))
    _run(block, BAD_INPUT)
    _write(path, text)


def _run_line(line, shown, status):
    for command in map(str.strip, line.partition(" #")[0].split("&&")):
        command, _, target = command.partition(" > ")
        program, *arguments = shlex.split(command)
        if command.startswith(NOT_RUN):
            assert program not in ("bash", "python") or (ROOT / arguments[0]).is_file(), command
            continue
        assert Path(program).name == "pinchwise", f"'{command}' is neither run nor in NOT_RUN."
        if shown.strip() == "..." and arguments[0] in LEAST_EFFORT and "--effort" not in arguments:
            arguments += ["--effort", LEAST_EFFORT[arguments[0]]]
        output = io.StringIO()
        with redirect_stdout(output), redirect_stderr(output):
            ended = main(arguments)
        printed = output.getvalue()
        assert ended == status and shows(shown, printed), f"$ {command}\n{printed}"
        if target:
            _write(target, printed)


def shows(shown, printed):
    """Whether a page shows what was printed, however the lines are wrapped.

    >>> shows("a\\n...\\nd e", "a b\\nc d\\ne"), shows("a\\n...\\nd", "a d e"), shows("5", "15")
    (True, False, False)
    """
    parts = re.split(r"^\.\.\.$", shown, flags=re.MULTILINE)
    pattern = r"(?:\S+ )*".join(re.escape(_spaced(part)) for part in parts)
    return bool(re.fullmatch(pattern, _spaced(printed)))


def _spaced(text):
    return "".join(f"{word} " for word in text.split())


def _load_case(text):
    data = yaml.safe_load(text)
    if data.keys().isdisjoint(("streams", "exchangers", *case_format().standalone_keys)):
        text = yaml.safe_dump(PLANT | data)
    pinchwise.load(_write("unnamed-example.yaml", text))


def _write(name, text):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")
    return path
