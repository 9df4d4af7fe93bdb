import io
import socket
import time
import urllib.request

import openpyxl
import pytest
import yaml

import pinchwise
from pinchwise.cli.main import main
from pinchwise.documents.text_file import MAX_FILE_BYTES
from pinchwise.readers.sources import case_base
from pinchwise.workbench import opening
from pinchwise.workbench.app import workbench
from pinchwise.workbench.bench import Bench
from pinchwise.workbench.workers import Workers
from support.plants import audited
from support.reporting import unmatched_pair
from support.serving import served

BASE = "http://127.0.0.1:8123"


@pytest.fixture(scope="module")
def workers():
    yield (started := Workers())
    started.close()


class Client:
    def __init__(self, workers):
        self.bench = Bench(workers)
        self.raw = workbench(self.bench, "secret", 8123).test_client()

    def get(self, path):
        return self.raw.get(f"{BASE}/secret/{path}")

    def post(self, path, **options):
        return self.raw.post(f"{BASE}/secret/{path}", **options)

    def upload(self, name, text):
        return self.post("open/file", query_string={"name": name}, data=text).json

    def edit(self, **fields):
        return self.post("edit", json=fields).json["draft"]

    def audit(self):
        self.post("audit/quick")
        while self.get("audit").json["running"]:
            time.sleep(0.05)
        return self.bench.finished.record


@pytest.fixture
def client(workers):
    return Client(workers)


@pytest.mark.parametrize(
    ("path", "headers"),
    [
        ("/", {}),
        ("/assets/page.js", {}),
        ("/secre/draft", {}),
        ("/sécret/draft", {}),
        ("/secret/draft", {"Host": "plant.example:8123"}),
        ("/secret/draft", {"Host": "127.0.0.1:9"}),
        ("/secret/draft", {"Origin": "http://plant.example"}),
        ("/secret/draft", {"Origin": "null"}),
    ],
)
def test_nothing_is_served_to_a_stranger(client, path, headers):
    response = client.raw.get(BASE + path, headers=headers)
    assert response.status_code == 403
    assert b"secret" not in response.data


def test_the_page_has_a_policy_without_inline_scripts(client):
    assert "script-src 'self';" in client.get("").headers["Content-Security-Policy"]


@pytest.mark.parametrize("name", case_base())
def test_every_example_is_the_same_case_in_tables(name):
    in_tables, as_file = opening.from_source(name).case(), pinchwise.load(name)
    assert in_tables.document == as_file.document


def test_a_problem_in_a_csv_table_is_at_its_cell(client):
    table = "name;supply;target;duty\nH;150,5;50;100\nC;warm;90;80\n"
    (problem,) = client.upload("plant.csv", table)["draft"]["problems"]
    assert (problem["sheet"], problem["row"], problem["column"]) == (0, 2, 1)
    assert client.edit(action="cells", cells=[[2, 1, "68 °F"]])["problems"] == []
    draft = client.edit(action="table", name="utilities")
    assert (draft["problems"], draft["sheets"][1]["name"]) == ([], "utilities")
    assert [stream.supply for stream in client.bench.draft.case().streams] == pytest.approx(
        [150.5, 20]
    )
    assert len(client.edit(action="delete", row=1)["sheets"][0]["rows"]) == 2


def test_a_doubtful_number_is_still_doubted(client):
    text = yaml.safe_dump(unmatched_pair()).replace("max_changes: 1", "max_investment: 300.000")
    (problem,) = client.upload("plant.yaml", text)["draft"]["problems"]
    assert "300000" in problem["text"]
    book = openpyxl.load_workbook(io.BytesIO(client.get("files/case.xlsx").data))
    assert "streams" in book.sheetnames


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("plant.xlsx", b"PK\x03\x04", "no workbook"),
        ("plant.yaml", b"[1, 2]", "plant.yaml"),
        ("plant.yaml", b"streams: [a", "line"),
        ("../../plant.yaml", b"", "plant.yaml: the file is empty"),
    ],
)
def test_a_bad_upload_is_refused_and_the_open_case_stays(client, name, data, words):
    client.post("open/example?name=pitch-plant")
    assert words in client.upload(name, data)["error"]
    assert client.bench.draft.file == "pitch-plant.yaml"


def test_an_upload_has_the_readers_limit(client):
    assert "25 MB" in client.upload("big.csv", b" " * (MAX_FILE_BYTES + 1))["error"]


def test_an_example_is_only_ever_a_shipped_one(client, tmp_path):
    (path := tmp_path / "plant.yaml").write_text(yaml.safe_dump(unmatched_pair()))
    assert client.post("open/example", query_string={"name": str(path)}).status_code == 404


def test_a_logo_is_kept_in_the_case_but_never_read(client, tmp_path):
    (logo := tmp_path / "logo.svg").write_text("<svg xmlns='http://www.w3.org/2000/svg'/>")
    data = unmatched_pair() | {"report": {"logo": str(logo)}, "notes": {"by": ["a", "b"]}}
    client.upload("plant.yaml", yaml.safe_dump(data))
    client.audit()
    assert b"<img" not in client.get("files/audit.html").data
    assert yaml.safe_load(client.get("files/case.yaml").data) == data | {"format": 1}


def test_an_audit_is_the_one_that_the_command_gives(client):
    client.post("open/example?name=two-reactor-plant")
    found, expected = client.audit(), audited("two-reactor-plant", "quick")
    assert [p.npv for p in found.proposals] == [p.npv for p in expected.proposals]
    assert "NPV" in client.post("try", json={"unit": "E1", "area": "400 m2"}).json["html"]
    assert "area" in client.post("try", json={"unit": "E1", "area": "big"}).json["error"]
    client.edit(action="keep", name="E1")
    assert client.get("audit").json["stale"]
    assert "E1" not in {c.subject for p in client.audit().proposals for c in p.changes}


def test_the_command_prints_its_address_and_leaves_its_file_alone(tmp_path):
    (path := tmp_path / "plant.yaml").write_text(text := yaml.safe_dump(unmatched_pair()))
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with served(path, "--port", 0) as address:
        assert address.startswith("http://127.0.0.1:")
        direct.open(address + "edit", b'{"action": "delete", "row": 1}').close()
    assert path.read_text() == text


def test_a_port_in_use_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", "--no-browser", "--port", str(taken.getsockname()[1])]) == 2
    assert "cannot be used" in capsys.readouterr().err


def test_another_plant_has_no_report_until_it_is_audited(client):
    client.upload("plant.yaml", yaml.safe_dump(unmatched_pair()))
    client.audit()
    assert client.post("open/empty").json["draft"]["problems"] == []
    assert "needs a finished audit" in client.get("files/audit.json").json["error"]
    client.post("undo")
    assert client.get("plan").status_code == 200


def test_a_value_that_was_adjusted_is_shown(client):
    data = unmatched_pair() | {"exchangers": [{"name": "E1", "hot": "H1", "cold": "C1"}]}
    data["streams"][1]["duty"] = 1100
    del data["order"]
    assert (
        "had to be adjusted" in client.upload("plant.yaml", yaml.safe_dump(data))["draft"]["live"]
    )
