"""One rule with several checks, and what the loaders found, as findings that can be waived and baselined."""

import pytest

import calclint
from calclint.assessment import assess
from calclint.core.location import Location
from calclint.core.problems import InputError, Problem
from calclint.core.text import Text, field_term
from calclint.engine.evaluate import Trial
from calclint.engine.house_rules import load_house_rules
from calclint.inputs.load import load_package
from calclint.inputs.reading import Discrepancy
from calclint.offences import offences_of
from calclint.rules.catalog import built_in_rules

FILES = {
    "office.yaml": "{id: office, severity: error, title: Office standard, sources: [{document: Standard}]}",
    "office/long.yaml": "{for: beam, require: beam.span_mm <= 9000, message: Too long., at: beam.span_mm}",
    "office/wide.yaml": "{for: beam, when: stated(beam.spacing_mm), require: beam.spacing_mm <= 3000, message: Wide.}",
    "office/slab.yaml": "{for: slab, unconfirmed: true, require: slab.span_mm <= 3000, message: Slab., title: Own}",
}
LONG_AND_WIDE = {"id": "G1", "span_mm": 9600, "spacing_mm": 3200}


@pytest.fixture
def folder(tmp_path):
    for name, text in FILES.items():
        (path := tmp_path / "rules" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return tmp_path / "rules"


def assessed(rules, discrepancies=(), **lists):
    loaded = load_package({"format": 1, **lists})._replace(discrepancies=discrepancies)
    return assess(loaded, rules, rules)


def waiver(rule, subject=None):
    return {"rule": rule, "subject": subject, "reason": "Agreed"}


def test_each_check_gives_its_own_result_under_the_rules_id(folder):
    results = assessed(load_house_rules([folder]), beams=[LONG_AND_WIDE], slabs=[{"id": "S1", "span_mm": 3200}]).results
    assert [(r.rule, r.check, r.subject.id, r.title, r.severity) for r in results] == [
        ("office", "long", "G1", "Office standard", "error"),
        ("office", "slab", "S1", "Own", "warning"),
        ("office", "wide", "G1", "Office standard", "error"),
    ]


def test_a_mistake_in_a_check_is_reported_in_its_own_file(folder):
    (folder / "office/long.yaml").write_text("{id: own, for: beam, require: 'True', message: m}", encoding="utf-8")
    with pytest.raises(InputError) as refusal:
        load_house_rules([folder])
    assert [(p.location.file[-9:], p.message.en) for p in refusal.value.problems] == [
        ("long.yaml", 'There is no key "id".')
    ]


@pytest.mark.parametrize(("rule", "waived"), [("office", [True, True]), ("office/wide", [False, True])])
def test_a_waiver_names_the_rule_or_one_check(folder, rule, waived):
    results = assessed(load_house_rules([folder]), beams=[LONG_AND_WIDE], waivers=[waiver(rule, "G1")]).results
    assert [result.waived for result in results] == waived


def test_a_baseline_entry_of_one_check_does_not_excuse_another(folder):
    for name in ("long", "wide"):
        (folder / f"office/{name}.yaml").write_text("{for: beam, require: 'False', message: m}", encoding="utf-8")
    rules, loaded = load_house_rules([folder]), load_package({"format": 1, "beams": [LONG_AND_WIDE]})
    assessment = assess(loaded, rules, rules)
    (first,), (second,) = offences_of(loaded, rules, assessment.facts, assessment.results)
    assert first.key == second.key
    assert not first.covers(second)


def test_a_trial_judges_a_variant_and_leaves_the_package_alone(folder):
    loaded = load_package({"format": 1, "beams": [LONG_AND_WIDE]})
    trial, beam = Trial(loaded, load_house_rules([folder])), loaded.package.beams[0]

    def findings(**changes):
        return [(found.check, found.outcome) for found in trial.findings("beam", beam.model_copy(update=changes))]

    assert findings(span_mm=9000.0, spacing_mm=3000.0) == []
    assert findings(span_mm=None) == [("long", "unknown"), ("wide", "fail")]
    assert findings() == [("long", "fail"), ("wide", "fail")]


CELL = Location("a.calc.xlsx", sheet="Beams", cell="D4")
REMEDY = Text("{field} を直してください。", "Correct {field}.").fill(
    field=field_term("span_mm", Text("スパン", "Span"))
)
READERS = [rule for rule in built_in_rules() if rule.reports]


def discrepancy(kind="conflict", members=()):
    return Discrepancy(kind, "G1 span", Problem(Text("違います。", "They differ."), REMEDY, CELL), members)


@pytest.mark.parametrize(
    ("kind", "rule", "severity"),
    [
        ("unused", "input-unused", "error"),
        ("conflict", "input-conflict", "error"),
        ("implausible", "input-implausible", "warning"),
        ("nothing_to_check", "nothing-checked", "error"),
    ],
)
def test_a_discrepancy_is_a_failure_at_the_typed_cell(kind, rule, severity):
    assessment = assessed(READERS, [discrepancy(kind)], beams=[{"id": "G1"}])
    (result,) = assessment.results
    assert (result.rule, result.severity, result.outcome, result.location) == (rule, severity, "fail", CELL)
    assert (result.subject, result.fix) == (calclint.Subject("input", "G1 span"), "Correct span_mm.")
    assert assessment.summary.failed == 1


@pytest.mark.parametrize(("subject", "waived"), [("G1 span", True), ("G*", True), ("G1", False), ("B1", False)])
def test_it_is_waived_by_its_name_or_for_all_its_members(subject, waived):
    found, beams = discrepancy(members=("G1", "G2")), [{"id": "G1"}, {"id": "G2"}]
    (result,) = assessed(READERS, [found], beams=beams, waivers=[waiver("input-conflict", subject)]).results
    assert result.waived is waived


def test_a_waiver_that_was_only_partly_read_waives_nothing(folder):
    rules = [*load_house_rules([folder]), *READERS, *(rule for rule in built_in_rules() if rule.judges_waivers)]
    waivers = [waiver("office"), waiver("input-unused") | {"id": "wide"}]
    found = discrepancy("unused", ("waiver-1", "wide"))
    results = assessed(rules, [found], beams=[LONG_AND_WIDE], waivers=waivers).results
    assert [(result.rule, result.waived) for result in results] == [("office", False)] * 2 + [("input-unused", False)]


@pytest.mark.parametrize(
    ("subject", "ids"),
    [
        ("G1", ["a", "b"]),
        ("Ｇ１", ["a", "b"]),
        ("3F G1", ["b"]),
        ("3F/G*", ["b", "c"]),
        ("ａ", ["a"]),
        ("B1", ["B1"]),
        ("G", []),
    ],
)
def test_a_waiver_that_fits_no_id_goes_by_mark_in_either_width(folder, subject, ids):
    members = [("a", "2F", "G1"), ("b", "3F", "G1"), ("c", "3F", "G10"), ("d", "3F", "B1"), ("B1", "3F", "B2")]
    beams = [{"id": name, "storey": storey, "mark": mark, "span_mm": 9600} for name, storey, mark in members]
    results = assessed(load_house_rules([folder]), beams=beams, waivers=[waiver("ｏｆｆｉｃｅ", subject)]).results
    assert [result.subject.id for result in results if result.waived] == ids


def test_the_worst_of_equivalent_decks_stands(house_rule):
    rule = house_rule("slab.deck.thickness_mm >= 1.2", message="{slab.deck.thickness_mm} mm.", **{"for": "slab"})
    slabs = [
        {"id": "S1", "deck": "QL99-50-12", "equivalents": [{"product": "QL99-50-16"}, {"product": "QL99-50-10"}]},
        {"id": "S2", "deck": "QL99-50-12", "equivalents": [{"product": "QL99-50-16"}]},
        {"id": "S3", "deck": "QL99-50-10", "equivalents": [{"product": "QL99-50-10"}]},
    ]
    assessment = assessed([rule], slabs=slabs)
    assert [(result.subject.id, result.message) for result in assessment.results] == [
        ("S1", "With the equivalent QL99-50-10: 1 mm."),
        ("S3", "1 mm."),
    ]
    assert (assessment.summary.passed, assessment.summary.failed) == (1, 2)


def test_what_an_equivalent_deck_lacks_is_asked_of_its_slab(judge):
    slab = {"id": "S1", "deck": "QL99-50-12", "equivalents": [{"height_mm": 60, "thickness_mm": 1.2}]}
    result = judge("last(slabs_of(beam)).deck.rib_width_mm > 0", {"slabs": ["S1"]}, {"slabs": [slab]})
    assert result.missing == ("slabs[S1].deck.rib_width_mm",)
