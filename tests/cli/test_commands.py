import json
import re
import shutil
from pathlib import Path

import openpyxl
import pytest

from calclint.core.resources import RULES
from calclint.rules.catalog import built_in_rules

FIXTURES = RULES.parent / "fixtures"
CLEAN, FAULTY = FIXTURES / "clean-office.calc.yaml", FIXTURES / "six-faults.calc.yaml"


def write(name, *beams):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text("format: 1\nbeams:\n" + "".join(f"  - {beam}\n" for beam in beams), encoding="utf-8")
    return name


WARNED = "{id: G1, connectors: [スタッド 16φ@250 L=50]}"
UNTOLD = "{id: G1, role: girder, connectors: [焼抜き栓溶接 @300]}"


@pytest.mark.parametrize(
    "format_name", ["table", "json", "sarif", "github", "gitlab", "junit", "markdown", "html", "xlsx"]
)
def test_exit_codes_are_the_same_in_every_format(cli, format_name):
    options = ["--format", format_name, "--output", "report"]
    assert [cli("check", path, *options)[0] for path in (CLEAN, FAULTY, "absent.calc.yaml")] == [0, 1, 2]


@pytest.mark.parametrize(
    ("beam", "flags", "code"),
    [
        (WARNED, [], 0),
        (WARNED, ["--fail-on", "warning"], 1),
        (WARNED, ["--fail-on", "note", "--ignore", "connection"], 0),
        (WARNED, ["--fail-on", "note", "--ignore", "connection", "--select", "stud-short"], 1),
        (UNTOLD, [], 1),
        (UNTOLD, ["--allow-unknown"], 0),
        (UNTOLD, ["--select", "stud-shrot"], 2),
        (UNTOLD, ["--select", "fire", "--ignore", "fire"], 2),
        (UNTOLD, ["--format", "pdf"], 2),
        (UNTOLD, ["--no-such-flag"], 2),
    ],
)
def test_what_decides_the_exit_code(cli, beam, flags, code):
    assert cli("check", write("a.calc.yaml", beam), *flags)[0] == code


def test_a_folder_is_searched_and_one_bad_file_does_not_stop_the_others(cli):
    write("p/a.calc.yaml", "{id: G1, span_mm: 3.0}")
    write("p/二期/b.CALC.yml", UNTOLD)
    write("p/other.yaml", UNTOLD)
    Path("p/~$c.calc.xlsx").write_bytes(b"lock")
    code, out, err = cli("check", "p", "--format", "json")
    packages = json.loads(out)["packages"]
    assert (code, [(Path(p["path"]).name, p["exit_code"]) for p in packages]) == (
        2,
        [("a.calc.yaml", 2), ("b.CALC.yml", 1)],
    )
    assert "a.calc.yaml:3:14: error: span_mm" in err


def test_a_folder_with_no_package_is_not_a_pass(cli):
    code, out, err = cli("check", ".")
    assert (code, "No package was found" in out + err) == (2, True)


def test_one_run_prints_the_table_and_writes_other_reports(cli):
    code, out, _ = cli("check", FAULTY, "--report", "json=a.json", "--report", "b.html")
    assert (code, "6 failed" in out) == (1, True)
    assert {result["outcome"] for result in json.loads(Path("a.json").read_bytes())["packages"][0]["results"]} == {
        "fail"
    }
    assert Path("b.html").read_text(encoding="utf-8").lower().startswith("<!doctype html>")


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "mine.yaml", "--output", "mine.yaml"],
        ["check", "mine.yaml", "--report", "json=./other.calc.yaml"],
        ["convert", "mine.yaml", "--output", "mine.yaml", "--force"],
        ["convert", "mine.yaml", "--output", "other.calc.yaml"],
        ["init", "other.calc.yaml"],
        ["schema", "--output", "mine.yaml"],
    ],
)
def test_a_users_file_is_never_overwritten_unasked(cli, arguments):
    files = {name: Path(write(name, WARNED)).read_bytes() for name in ("mine.yaml", "other.calc.yaml")}
    assert cli(*arguments)[0] == 2
    assert {path.name: path.read_bytes() for path in Path().iterdir()} == files


def test_a_query_sheet_is_replaced_only_until_someone_has_written_in_it(cli):
    assert [cli("check", FAULTY, "--output", "queries.xlsx")[0] for _ in range(2)] == [1, 1]
    book = openpyxl.load_workbook("queries.xlsx")
    book.active["Z1"] = "回答"
    book.save("queries.xlsx")
    assert cli("check", FAULTY, "--output", "queries.xlsx")[0] == 2
    assert openpyxl.load_workbook("queries.xlsx").active["Z1"].value == "回答"


@pytest.mark.parametrize("name", ["a.md", "a.html"])
def test_a_report_that_is_handed_on_says_if_rules_were_left_out(cli, name):
    cli("check", CLEAN, "--ignore", "fire", "--output", name)
    assert "Only some of the rules ran" in Path(name).read_text(encoding="utf-8")


def test_a_document_is_not_converted(cli):
    Path("a.txt").write_text("頭付きスタッド 16φ@250 とする。", encoding="utf-8")
    assert cli("convert", "a.txt")[0] == 2


@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize("name", ["a.calc.yaml", "a.calc.json"])
def test_the_starter_is_a_sound_package(cli, name, language):
    assert cli("init", name, "--lang", language)[0] == 0
    assert cli("check", name, "--fail-on", "note")[0] == 0


@pytest.mark.parametrize("name", ["a.calc.yaml", "a.calc.json", "a.calc.xlsx"])
def test_a_starter_for_a_model_asks_for_what_the_model_lacks(cli, name):
    Path("m.stb").write_bytes((FIXTURES / "small-office" / "small-office.stb").read_bytes())
    assert cli("init", name, "--from", "m.stb")[0] == 0
    code, out, _ = cli("check", name)
    assert (code, "connector-missing" in out) == (1, True)


@pytest.mark.parametrize(
    "package",
    [*sorted(FIXTURES.glob("*.calc.yaml")), FIXTURES / "small-office" / "small-office.calc.yaml"],
    ids=lambda path: path.name,
)
def test_converting_changes_no_finding(cli, package):
    def findings(path):
        # A converted package no longer names its model, so advice does not send its reader there.
        report = cli("check", path, "--format", "json", "--all")[1].replace("Add beams in the model", "Add beams")
        return [result | {"location": None} for result in json.loads(report)["packages"][0]["results"]]

    for source, target in [(package, "a.xlsx"), ("a.xlsx", "b.json"), ("b.json", "c.yaml")]:
        assert cli("convert", source, "--output", target)[0] == 0
    assert findings("c.yaml") == findings(package)


def test_rules_lists_every_rule_and_each_can_be_explained(cli):
    ids = [rule["id"] for rule in json.loads(cli("rules", "--format", "json")[1])]
    assert ids == [rule.id for rule in built_in_rules()]
    table = cli("rules")[1]
    for rule in ids:
        code, page, _ = cli("explain", rule, "--lang", "ja")
        assert (code, rule in table, "指摘の例" in page, "根拠" in page) == (0, True, True, True)
    assert 'Did you mean "stud-short"' in cli("explain", "stud-shrot")[2]


@pytest.mark.parametrize("name", ["package", "rule", "report", "config"])
def test_schema_prints_each_schema(cli, name):
    assert "properties" in json.loads(cli("schema", name)[1])


def test_test_rules_runs_a_house_rules_examples(cli):
    rule = (FIXTURES / "house-rules" / "girder-stud-small.yaml").read_text(encoding="utf-8")
    assert cli("test-rules", FIXTURES / "house-rules")[0] == 0
    for text, code, words in [
        (rule.replace("limit: 19", "limit: 22"), 1, "Expected the outcome pass"),
        (rule.split("examples:")[0], 1, "no example of a fail"),
        (rule.replace("beam.role", "beam.roll"), 2, "a.yaml:4:1"),
    ]:
        Path("a.yaml").write_text(text, encoding="utf-8")
        found, out, _ = cli("test-rules", ".")
        assert (found, words in " ".join(out.split())) == (code, True)


def test_a_house_rule_that_fails_its_own_examples_leaves_no_check_green(cli):
    rule = (FIXTURES / "house-rules" / "girder-stud-small.yaml").read_text(encoding="utf-8")
    rule = re.sub("severity: .*", "severity: error", rule)
    Path("a.yaml").write_text(rule.replace("limit: 19", "limit: 1"), encoding="utf-8")
    code, out, told = cli("check", CLEAN, "--rules", "a.yaml")
    assert (code, "0 failed" in out) == (1, True)
    assert 'a.yaml: error: The house rule "girder-stud-small" fails its own examples' in told
    for flags in (["--allow-unknown"], ["--ignore", "house"], ["--isolated"]):
        assert cli("check", CLEAN, "--rules", "a.yaml", *flags)[0] == 0
    Path("a.yaml").write_text(rule.replace("limit: 19", "limit: 1").split("examples:")[0], encoding="utf-8")
    assert cli("check", CLEAN, "--rules", "a.yaml")[::2] == (0, "")


@pytest.mark.parametrize(
    "logic",
    [
        'require: not has_method(beam, "{word}")',
        'require: connection_method(beam) != "{word}"',
        'require: or_else(connection_method(beam), "other") not in ["other", "{word}"]',
        'require: all(or_else(c.method, "") != "{word}" for c in beam.connectors)',
        'require: not any(has_method(beam, each) for each in ["pin", "{word}"])',
        'require: not has_method(beam, banned)\neach: {{banned: \'["pin", "{word}"]\'}}',
        'require: connection_method(beam) not in ["pin", "{word}"]',
        'require: not has_method(beam, "pin" if beam.role == "girder" else "{word}")',
        "require: all(c.method != banned for c in beam.connectors)\nlet: {{banned: '\"{word}\"'}}",
        "each: {{c: '[c for c in beam.connectors if has_method(beam, \"{word}\")]'}}\nrequire: 'False'",
    ],
)
def test_a_misspelt_choice_in_a_house_rule_leaves_no_check_green(cli, logic):
    rest = "\nid: own\nseverity: error\nfor: beam\ntitle: t\nmessage: m\nsources: [{document: d}]\n"
    Path("a.yaml").write_text(logic.format(word="fillet_weld") + rest, encoding="utf-8")
    assert cli("check", CLEAN, "--rules", "a.yaml")[::2] == (0, "")
    Path("a.yaml").write_text(logic.format(word="filletweld") + rest, encoding="utf-8")
    code, out, told = cli("check", CLEAN, "--rules", "a.yaml")
    assert (code, "0 failed" in out) == (1, True)
    assert re.search('a.yaml:1.*"filletweld" is not one of the choices. Choose from .*fillet_weld', told)
    assert "filletweld" in cli("test-rules", "a.yaml")[1]


def test_a_house_rules_examples_are_run_without_the_configs_parameters(cli):
    rule = (FIXTURES / "house-rules" / "girder-stud-small.yaml").read_text(encoding="utf-8")
    tunable = "parameters: {least: {value: 19, ja: 径, en: Size}}\n" + rule.replace("limit: 19", "limit: least")
    Path("a.yaml").write_text(tunable, encoding="utf-8")
    Path("c.toml").write_text("[parameters.girder-stud-small]\nleast = 1\n", encoding="utf-8")
    assert cli("check", CLEAN, "--rules", "a.yaml", "--config", "c.toml")[::2] == (0, "")


@pytest.mark.parametrize("part", ["input-conflict", "input-conflict/connector-capacity.yaml"])
def test_test_rules_given_some_checks_of_a_rule_tests_that_rule(cli, part):
    code, out, _ = cli("test-rules", RULES / "audit" / part)
    assert (code, out.splitlines()[0]) == (0, "OK  input-conflict")


def test_test_rules_finds_the_header_of_a_house_rules_checks(cli):
    shutil.copytree(RULES / "audit" / "input-conflict", "own")
    header = (RULES / "audit" / "input-conflict.yaml").read_text(encoding="utf-8")
    Path("own.yaml").write_text(header.replace("id: input-conflict", "id: own"), encoding="utf-8")
    assert cli("test-rules", "own")[:2] == cli("test-rules", "own.yaml")[:2]
    assert cli("test-rules", "own/absent.yaml")[0] == 2


@pytest.mark.parametrize("name", ["r.calc.json", "r.calc.xlsx"])
def test_a_report_named_like_a_package_is_not_taken_for_one(cli, name):
    shutil.copy(FAULTY, ".")
    assert cli("check", ".", "--output", name)[0] == 1
    code, _, told = cli("check", ".", "--output", name)
    assert (code, f"not packages, and were passed over: {name}" in told) == (1, True)
    Path(name).write_text("\n", encoding="utf-8")
    assert cli("check", ".")[0] == 2


def test_the_language_follows_the_locale_unless_it_is_named(cli, monkeypatch):
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert "指摘 6 件" in cli("check", FAULTY)[1]
    assert "6 failed" in cli("check", FAULTY, "--lang", "en")[1]
    assert "というオプションはありません" in cli("check", "--colour")[2]


def test_version(cli):
    import calclint

    code, out, _ = cli("--version")
    assert (code, out.splitlines()) == (0, [f"calclint {calclint.__version__}"])


def test_a_fault_of_our_own_is_exit_2_with_no_traceback(cli, monkeypatch):
    monkeypatch.setattr("calclint.engine.evaluate.Describer", None)
    code, out, err = cli("check", FAULTY)
    assert (code, "Internal error" in out, "Traceback" in out + err) == (2, True, False)


def test_help_fits_the_terminal_and_lists_each_option(cli):
    code, out, _ = cli("check", "--help")
    assert code == 0
    assert all(flag in out for flag in ("--format", "--isolated", "--baseline", "--help"))
    assert max(map(len, out.splitlines())) <= 80


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.calc.yaml", "format: 1\nbeams: [{id: G1}\n", "「]」がありません"),
        ("a.calc.json", '{"format": }', "値がありません"),
    ],
)
def test_a_syntax_error_is_explained_in_japanese(cli, tmp_path, name, content, words):
    (tmp_path / name).write_text(content, encoding="utf-8")
    code, out, err = cli("check", name, "--lang", "ja")
    assert code == 2
    assert words in "".join((out + err).split())
