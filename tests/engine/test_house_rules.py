"""A mistake in a rule file is reported at its line, and no rule file can reach beyond the package."""

import random

import pytest

from calclint.core.problems import InputError
from calclint.core.resources import RULES
from calclint.engine.compile.program import program
from calclint.engine.house_rules import beside_built_in, load_house_rules
from calclint.inputs.syntax.yaml_tree import read_yaml
from calclint.rules.catalog import built_in_rules
from calclint.rules.schema import shape_problems


def refusal(call, *arguments, **keys):
    with pytest.raises(InputError) as caught:
        call(*arguments, **keys)
    return caught.value.problems[0]


@pytest.mark.parametrize(
    "require",
    [
        "__import__('os').getcwd() == ''",
        "open('own.yaml') == ''",
        "eval('1') == 1",
        "beam.__class__.__name__ == 'Beam'",
        "beam.model_dump() == 1",
        "beam.model_fields_set == 1",
        "beam['__dict__'] == 1",
        "beam.id.upper() == 'A'",
        "beam.span_mm.real > 1",
        "(lambda: True)()",
        "(x := 1) > 0",
        "f'{beam}' == ''",
        "'a' * 1000000000 == ''",
        "[1] * 1000000000 == 1",
        "1 << 1000000000 > 0",
        "any(True for beam.id in ['a'])",
        "max(1, 2, key=abs) > 0",
        "min(*[1, 2]) > 0",
        "shipped_data('sources') == 1",
        "trace == 1 or memo == 1",
        "import os",
        "(" * 300 + "1" + ")" * 300,
        "-" * 100 + "1 > 0",
    ],
)
def test_a_rule_cannot_import_touch_files_or_leave_the_model(house_rule, require):
    assert refusal(house_rule, require).location.line == 2


@pytest.mark.parametrize(
    ("require", "usage"),
    [
        ("is_rated(beam)", "is_rated(slab)"),
        # The mistake shows only in a quantity that this one calls.
        ("spans_under_certificate(beam)", "spans_under_certificate(slab)"),
        ("has_studs(beam.span_mm)", "has_studs("),
    ],
)
def test_the_wrong_element_for_a_shared_quantity_is_refused_at_the_call(house_rule, require, usage):
    for _ in range(2):
        problem = refusal(house_rule, require)
        assert (problem.location.file.endswith("own.yaml"), problem.location.line) == (True, 2)
        assert usage in problem.remedy.en


def test_text_in_a_rule_never_becomes_code(judge):
    sly = "'); raise SystemExit #\\n"
    assert judge(f'beam.extra["{sly}"] == "{sly}"').missing[0].startswith("extra.")


def test_yaml_tags_build_nothing(tmp_path):
    (tmp_path / "a.yaml").write_text(f"id: !!python/object/apply:os.mkdir [{(tmp_path / 'made').as_posix()}]\n")
    refusal(load_house_rules, [tmp_path])
    assert not (tmp_path / "made").exists()


def test_a_rule_cannot_run_unbounded(judge):
    beams = {"beams": [{"id": f"B{n}"} for n in range(300)]}
    loops = "all(" * 4 + "True" + " for other in package.beams)" * 4
    assert "limit of steps" in refusal(judge, loops, package=beams).message.en
    assert (
        "limit of steps"
        in refusal(judge, "True", package=beams, each=dict.fromkeys("abcd", "package.beams")).message.en
    )


def test_names_that_double_each_time_do_not_blow_up_the_working(judge):
    terms = {"a0": "1"} | {f"a{n + 1}": f"a{n} + a{n}" for n in range(57)} | {"actual": {"value": "a57", "en": "Sum"}}
    assert judge("actual < 0", let=terms).values["actual"] == 2.0**57


@pytest.mark.parametrize(
    ("keys", "line", "words"),
    [
        ({"when": "beam.spam_mm > 1"}, 3, 'Did you mean "span_mm"'),
        ({"when": "beam.role == 'girdre'"}, 3, "Choose from girder, beam"),
        ({"when": "beam.span_mm"}, 3, "must be a condition"),
        ({"when": "beam.span_mm = 3"}, 3, "cannot be read"),
        ({"when": "slab.span_mm > 1"}, 3, 'nothing named "slab"'),
        ({"mesage": "x"}, 3, 'Did you mean "message"'),
        ({"fix": "Use {limt}."}, 3, 'nothing named "limt"'),
        ({"severity": "fatal"}, 3, "Choose from error, warning, note"),
        ({"for": "girder"}, 3, "not one of the choices"),
        ({"let": {"beam": "1"}}, 3, "is taken"),
        ({"parameters": {"most": {"value": "nan", "en": "Most"}}}, 3, "Write a number"),
        ({"sources": []}, 3, "empty"),
        ({"unconfirmed": True}, 4, "cannot be an error"),
        ({"id": "stud-short"}, 1, "another rule"),
    ],
)
def test_a_mistake_is_reported_with_its_line_and_a_remedy(house_rule, keys, line, words):
    problem = refusal(house_rule, "True", **keys)
    assert (problem.location.line, problem.location.file[-8:]) == (line, "own.yaml")
    assert words in problem.text.en


def test_a_house_rule_keeps_an_id_that_a_built_in_rule_took_later(house_rule):
    rules = beside_built_in([house_rule("True", id="input-conflict")])
    assert [(rule.id, rule.built_in) for rule in rules if rule.id.endswith("input-conflict")] == [
        ("calclint-input-conflict", True),
        ("input-conflict", False),
    ]


def test_a_folder_without_rules_is_an_error(tmp_path):
    assert "no rule file" in refusal(load_house_rules, [tmp_path / "absent"]).message.en


def test_the_built_in_rules_are_in_the_same_format():
    for rule in built_in_rules():
        roles = {rule.path: "header"} | {check.path: "check" if check.name else "rule" for check in rule.checks}
        for path, role in roles.items():
            tree, _ = read_yaml(path.read_text(encoding="utf-8"), path.name)
            assert shape_problems(tree, path.name, role) == []
    loaded = {check.path for rule in built_in_rules() for check in rule.checks}
    assert loaded == {path for path in RULES.rglob("*.yaml") if b"\nrequire:" in path.read_bytes()}


ATOMS = [
    "beam",
    "beam.span_mm",
    "beam.role",
    "beam.connectors",
    "beam.stated",
    "beam.extra.a",
    "beam.section",
    "beam.slabs",
]
ATOMS += [
    "package.beams",
    "package.slabs",
    "0",
    "2.5",
    "1e299",
    "'stud'",
    "True",
    "c",
    "c.pitch_mm",
    "[]",
    "beam.extra",
]
FORMS = [
    "{} + {}",
    "{} / {}",
    "{} ** {}",
    "{} < {}",
    "{} == {}",
    "{} in {}",
    "{} and {}",
    "{} or not {}",
    "-{}",
    "[{}, {}]",
]
FORMS += ["{} if {} else {}", "[{} for c in {} if {}]", "any({} for c in {})", "{}.span_mm", "having({}, 'id', {})"]
FORMS += [
    f"{name}({{}})"
    for name in (
        "stated",
        "known",
        "missing",
        "len",
        "first",
        "max",
        "sum",
        "sqrt",
        "ceil",
        "slabs_of",
        "steel_section",
        "stud_area_mm2",
    )
]
FORMS += [
    "or_else({}, {})",
    "min({}, {})",
    "matches({}, {})",
    "peers(beam, {}, {}).size",
    "is_a({}, 'beam')",
    "connector_pitch({}, {})",
]


def expression(chance, depth):
    if not depth or chance.random() < 0.25:
        return chance.choice(ATOMS)
    return f"({chance.choice(FORMS).format(*(expression(chance, depth - 1) for _ in range(3)))})"


def fuzz(judge, seeds):
    ran = 0
    for seed in seeds:
        chance = random.Random(seed)
        value = expression(chance, chance.randint(1, 3))
        beam = chance.choice(
            [{}, {"span_mm": 6000, "section": "H-400x200x8x13", "extra": {"a": chance.choice([1, "x", True])}}]
        )
        keys = {"each": {"c": "beam.connectors"}, "let": {"actual": {"value": value, "en": "A"}}}
        require = chance.choice(["actual > 1", "actual", "not known(actual)", "actual == 'stud'"])
        message = chance.choice(["{actual}", "m"])
        try:
            judge(require, beam | {"connectors": ["焼抜き栓溶接", "スタッド 16φ@250"]}, message=message, **keys)
            ran += 1
        except InputError as error:
            assert error.problems[0].location.line, value
    return ran


def test_any_expression_is_either_refused_at_its_line_or_runs(judge):
    assert fuzz(judge, range(500)) > 50


@pytest.mark.parametrize(
    ("require", "misspelt"),
    [
        ('len(having(package.beams, "role", "girdr")) == 0', 1),
        ('len(having(package.beams, "role", "girder")) == 0', 0),
        ('len(having(package.beams, "storey", "girdr")) == 0', 0),
        # A fallback is meant to be none of the choices.
        ('all(or_else(beam.role, "") == other.role for other in package.beams)', 0),
        ('or_else(beam.role, beam.storey) == "2F"', 0),
    ],
)
def test_only_a_word_that_can_never_match_is_misspelt(house_rule, require, misspelt):
    assert len(program().misspellings(house_rule(require))) == misspelt
