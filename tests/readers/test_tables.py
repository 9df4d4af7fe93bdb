"""Tables as people keep them."""

import pytest
import xlsxwriter
from pytest import approx

import pinchwise
from support.sheets import write_ods, write_sheets

CLEAN = "name,supply,target,duty\nH1,150,50,1000.5\nC1,40,140,3000\n"
STREAMS = [("H1", 150, 50, 1000.5), ("C1", 40, 140, 3000)]


@pytest.fixture
def load(tmp_path):
    def load_table(text, encoding="utf-8"):
        (path := tmp_path / "plant.csv").write_bytes(text.encode(encoding))
        return pinchwise.load(path)

    return load_table


def summary(case):
    return [(s.name, approx(s.supply), approx(s.target), approx(s.duty)) for s in case.streams]


def refusal(load, *arguments):
    with pytest.raises(pinchwise.InputError) as caught:
        load(*arguments)
    return str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        "Stream,Supply Temperature,Target Temp,Heat load\nH1,150,50,1000.5\nC1,40,140,3000",
        "NAME,TIN,TOUT,ENTHALPY\r\nH1,150,50,1000.5\r\nC1,40,140,3000\r\n",
        "No.,Stream name,TS,TT,CP\r1,H1,150,50,10.005\r2,C1,40,140,30\r",
        "name,T_start,T_end,mCp,ΔH\nH1,150,50,10.005,1000.5\nC1,40,140,30,-3000",
        'name,"Supply\nTemperature",Tout,"Heat Capacity\nFlowrate"\nH1,150,50,10.005\nC1,40,140,30',
        'name,"Ts, °C",Tt (K),Duty [MW]\nH1,150,323.15,1.0005\nC1,40,413.15,3',
        "name,supply_c,target_c,duty_kW\nH1,150,50,1000.5\nC1,40,140,3000",
        "name,Tin,Tout,Q\n,°F,degF,MJ/hour\nH1,302,122,3601.8\nC1,104,284,10800",
        ",Temperature [°F],,\nname,Supply,Target,Duty\nH1,302,122,1000.5\nC1,104,284,3000",
        "name,Tin,Tout,m_dot,cp\nH1,150,50,5,2.001\nC1,40,140,10,3",
        "name,Tin,Tout,Flow [t/h],cp [J/kg/K]\nH1,150,50,18,2001\nC1,40,140,36,3000",
        "name,Tin,Tout,Flow [t/h],CP [kW/K]\nH1,150,50,18,10.005\nC1,40,140,36,30",
        "name,Tin,Tout,m,cp,CP\nH1,150,50,5,2.001,10.005\nC1,40,140,10,3,30",
        "name;Tin;Tout;Q\nH1;150;50;1.000,5\nC1;40;140;3.000",
        "name\tTin\tTout\tQ\nH1\t150\t50\t1\xa0000,5\nC1\t40\t140\t3 000",
        'name, Tin, Tout, Q\nH1, 150, 50, "1,000.5"\nC1, 40, 140, "3,000"',
        "sep=|\nname|Tin|Tout|Q\nH1|150|50|1.0005e3\nC1|40|140|3 MW",
        "Stream data\nExported,today\n\n" + CLEAN.replace("\nC1", "\n,,,\n\nC1") + ",,,\n",
        CLEAN + "idle,0,0,0\nspare,90,60,0\nTotal,190,190,4000.5\n",
        CLEAN + ",,,4000.5\n",
        CLEAN + "\nResult,Above,Below,Limit\nPinch,90,80,10\nHeating,2000\n",
        "Hot streams\nname,Ts,Tt,Q\nH1,150,50,1000.5\n\nCold streams\nname,Q,Ts,Tt\nC1,3000,40,140",
        "name,H/C,Ts,Tt,Q,Owner\nH1,H,150,50,1000.5,A\nC1,Cold stream,40,140,3000,B",
    ],
)
def test_every_layout_gives_the_clean_result(load, text):
    assert summary(load(text)) == STREAMS


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((form, "Öl 原油") for form in ("utf-8-sig", "utf-16", "utf-16-le", "utf-32")),
        ("cp1252", "Rohöl"),
        ("cp1251", "Сырая нефть"),
        ("gbk", "常压塔顶油气"),
        ("cp949", "원유 예열"),
        ("cp932", "原油の予熱ライン"),
    ],
)
def test_encodings(load, encoding, name):
    case = load(CLEAN.replace("H1", name).replace("supply", "supply °C"), encoding)
    assert case.streams[0].name == name
    assert bool(case.notices) != encoding.startswith("utf")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (CLEAN.replace("3000", "NaN"), "line 3, column 4, duty: stream C1 has 'NaN'"),
        (CLEAN.replace(",40,", ",-400,"), "line 3, column 2, supply: stream C1 has -400"),
        ("ΔTmin,-10\n" + CLEAN, "line 1, dt_min: the case has -10"),
        (CLEAN.replace("1000.5", "1000,5"), "line 2: this row has 5 fields"),
        ("name;Ts;Tt;Q\nH1;150;50;1.200", "'1.200' may mean 1200 or 1.2,"),
        ('name,Ts,Tt,Q\nH1,150,50,"1,200"', "'1,200' may mean 1200 or 1.2,"),
        (CLEAN.replace("duty", "duty [kg/s]"), "line 1, column 4: the column 'duty [kg/s]'"),
        (
            CLEAN.replace("target", "Ziel"),
            "no column for 'target'. These headers are not known: 'Ziel'",
        ),
        ("All temperatures in °F\n" + CLEAN, "the column 'supply' has no unit"),
        (CLEAN.replace("supply", "supply [K]"), "the column 'target' has no unit"),
        ("name,Ts,Tin,Tt,Q\nH1,1,2,0,5", "'Ts' and 'Tin' both give 'supply'"),
        (CLEAN + "H2,90,60,-50\n", "H2 has -50"),
        (CLEAN + 'H2,"90,60,50\n', "line 4: this row is not valid CSV"),
        (CLEAN.replace("\nC1", "\n\nH2,90,,\nC1"), "line 4: stream H2 has no 'target'"),
        ("name,Ts,Tt,Q,h\nH1,150,50,1,500,\nH2,90,60,5,", "line 2: this row has 6 fields"),
        ("", "holds no rows"),
        ("name,supply,target,duty\n", "holds no rows"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_refused_at_its_cell(load, text, words):
    assert words in refusal(load, text)


def test_a_stray_byte_is_not_taken_for_a_code_page(load):
    text = CLEAN.replace("H1", "Öl für Süd").encode().decode("latin-1").replace("C1", "é1")
    assert "line 3: the byte 0xE9" in refusal(load, text, "latin-1")


def test_rows_of_one_name_are_two_streams_unless_they_join(load):
    case = load("ΔTmin = 10 K\nname,Ts,Tt,Q\nH1,150,50,100\nH1,150,50,100\nC,40,140,300")
    targets = pinchwise.targets(case)
    assert (targets.hot_utility, targets.cold_utility) == (approx(100), approx(0))
    assert "More than one stream is named H1" in case.notices[0].text


@pytest.mark.parametrize("again", ["C1", ""])
def test_segments_with_the_name_repeated_or_blank(load, again):
    rows = f"C1,20,100,80,0.5,5,A\n{again},100,100,500,,,\n{again},100,120,10,,,"
    (stream,) = load(f"name,Ts,Tt,Q,HTC [kW/m2/°C],ΔTcont,Process Zone\n{rows}").streams
    assert [(s.target, s.duty, s.h) for s in stream.segments] == [
        (100, 80, 0.5),
        (100, 500, 0.5),
        (120, 10, 0.5),
    ]
    assert (stream.dt_contribution, stream.zone) == (5, "A")


def test_the_sign_tells_the_kind_of_a_phase_change(load):
    case = load("name,Ts,Tt,Q\nH,150,50,100\nC,20,60,-80\nB,100,100,-70\nV,90,90,60")
    assert [stream.kind for stream in case.streams] == ["hot", "cold", "cold", "hot"]


@pytest.mark.parametrize(
    "text",
    [
        "name,Type,Ts,Tt,Q,Price [$/MWh]\nH,Hot,150,50,9,\nHP,Hot "
        "utility,250,250,40,15\nW,CU,20,30,,1",
        "name,Ts,Tt,Q,Cost [$/kW-y]\nH,150,50,9,\nHP,250,249,,120\nW,20,30,,8",
        "name,Ts,Tt,Q\nH,150,50,9\n\nUtility,Ts,Tt,Price\nHP,250,249,120\nW,20,30,8",
    ],
)
def test_utilities_among_or_below_the_streams(load, text):
    case = load(text)
    assert list(case.stream) == ["H"]
    assert [(u.name, u.kind, u.price) for u in case.utilities] == [
        ("HP", "hot", 120),
        ("W", "cold", 8),
    ]


def test_all_that_is_left_out_reaches_the_findings(load):
    case = load(
        "name,Ts,Tt,Q,dt_contributon\nH1,150,50,9,5\nidle,0,0,0\nSum,,,9\n\nx,y\nPinch,90\n"
    )
    texts = [f.text for f in pinchwise.audit(case).findings if f.rule == "reading-notice"]
    expected = ("Did you mean 'dt_contribution'", "idle", "is a total", "line 6")
    assert [any(words in text for text in texts) for words in expected] == [True] * 4


@pytest.mark.parametrize(
    "header",
    [
        "Unit,Hot stream,Th in,Th out,Cold stream,Tc in,Tc out,Duty [MW]",
        "Tag,Hot,T_hot_in,T_hot_out,Cold,Cold inlet (°C),Cold outlet (°C),Q MW",
        ",Hot side,,,Cold side,,,\nExchanger,Stream,In,Out,Stream,In,Out,Duty [MW]",
    ],
)
def test_headers_of_an_exchanger_list(load, header):
    case = load(f"{header}\n101,oil,150,100,feed,40,90,0.5")
    assert summary(case) == [("feed", 40, 90, 500), ("oil", 150, 100, 500)]
    assert list(case.exchanger) == ["101"]


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_all_problems_of_a_workbook_name_sheet_and_cell(tmp_path, suffix):
    sheets = {
        "Data": [["name", "Ts", "Tt", "Q"], ["H1", 150, 50, "NaN"], ["C1", -400, 50, 9]],
        "Settings": [["ΔTmin", -10]],
    }
    lines = refusal(pinchwise.load, write_sheets(tmp_path / f"a{suffix}", sheets)).splitlines()
    assert [line.split(":")[0] for line in lines] == [
        f"a{suffix}, sheet {spot}"
        for spot in ("Data, cell D2, duty", "Data, cell B3, supply", "Settings, cell B1, dt_min")
    ]


@pytest.mark.parametrize(("result", "words"), [("#DIV/0!", "#DIV/0!"), ("", "never calculated")])
def test_a_broken_formula_is_not_an_empty_cell(tmp_path, result, words):
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["name", "Ts", "Tt", "Q", "h"])
        sheet.write_row(1, 0, ["H1", 150, 50, 9])
        sheet.write_formula("E2", "=1/0", None, result)
    message = refusal(pinchwise.load, path)
    assert "cell E2" in message and words in message


def test_an_error_in_an_ods_cell_is_not_an_empty_cell(tmp_path):
    cell = '<table:table-cell office:value-type="string" office:string-value="{}"{}/>'
    rows = [["name", "Ts", "Tt", "Q", "h"], ["H1", 150, 50, 9]]
    cells = ["".join(cell.format(value, "") for value in row) for row in rows]
    cells[1] += cell.format("", ' calcext:value-type="error"')
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in cells)
    write_ods(tmp_path / "a.ods", f'<table:table table:name="S">{body}</table:table>')
    assert "cell E2" in refusal(pinchwise.load, tmp_path / "a.ods")


def test_two_scenarios_are_not_added_up(tmp_path):
    rows = [["name", "Ts", "Tt", "Q"], ["H1", 150, 50, 9]]
    both = write_sheets(tmp_path / "a.xlsx", {"Summer": rows, "Winter": rows})
    assert "also listed in a.xlsx, sheet Summer" in refusal(pinchwise.load, both)
    case = pinchwise.load(write_sheets(tmp_path / "b.xlsx", {"Streams": rows, "Winter": rows}))
    assert len(case.streams) == 1 and "Winter" in case.notices[0].text


def test_a_row_named_like_a_utility_is_one_only_without_a_load(load):
    case = load("name,Ts,Tt,Q\nH,150,50,9\nHP steam,250,249,40\nCooling water,20,30,")
    assert (list(case.stream), list(case.utility)) == (["H", "HP steam"], ["Cooling water"])
    assert {notice.subject for notice in case.notices} == {"HP steam", "Cooling water"}


def test_a_first_row_without_figures_is_data(tmp_path):
    sheets = {
        "streams": [["name", "Ts", "Tt", "Q"], ["H", 150, 50, 9]],
        "utilities": [["name", "kind", "supply", "target"], ["brook", "cold", "", ""]],
        "exchangers": [["name", "hot", "cold", "duty"], ["CL", "H", "brook", ""]],
    }
    case = pinchwise.load(write_sheets(tmp_path / "plant", sheets))
    assert (list(case.utility), case.exchanger["CL"].duty) == (["brook"], approx(9))


def test_an_order_may_be_typed_as_its_message_suggests(tmp_path):
    sheets = {
        "streams": [["name", "supply", "target", "duty"], ["hot milk", 70, 30, 100]],
        "utilities": [["name", "supply", "target"], ["ice water", 1, 5]],
        "exchangers": [["name", "hot", "cold", "duty"]]
        + [[name, "hot milk", "ice water", 50] for name in "AB"],
        "order": [["hot milk: [B, A]"]],
    }
    case = pinchwise.load(write_sheets(tmp_path / "dairy.ods", sheets))
    assert case.order == {"hot milk": ("B", "A")}


@pytest.mark.parametrize(
    ("row", "remedy"), [("18O,50,2", "Correct the typing"), ("80,50,2 m3/h", "Add its 'density'")]
)
def test_a_slip_in_a_unit_gets_its_own_remedy(load, row, remedy):
    assert remedy in refusal(load, f"name,supply,target,flow,specific_heat\nH,{row},4")


def test_a_unit_may_stand_in_full_width_brackets(load):
    case = load("name,T in （°F）,T out ［°F］,Load （MW）\nH1,212,122,1")
    assert summary(case) == [("H1", 100, 50, 1000)]


def test_a_refusal_names_the_table_that_was_not_recognised(tmp_path):
    (tmp_path / "fluesse.csv").write_text("Fluss,Anfang,Ende,Last\nH1,150,50,100\nC1,40,90,100\n")
    (tmp_path / "units.csv").write_text("name,hot,cold,duty\nE1,H1,C1,100\n")
    assert "fluesse.csv: this was not read" in refusal(pinchwise.load, tmp_path)
