"""What rule expressions mean."""

import pytest

from calclint.engine.compile.program import program
from calclint.engine.evaluate import evaluate
from calclint.inputs.load import load_package
from calclint.results import EVERY_OUTCOME

UNKNOWN = "beam.span_mm > 1"


@pytest.mark.parametrize(
    ("require", "outcome"),
    [
        (f"False and {UNKNOWN}", "fail"),
        (f"{UNKNOWN} and 1 > 2", "fail"),
        (f"{UNKNOWN} and 2 > 1", "unknown"),
        (f"{UNKNOWN} or 2 > 1", "pass"),
        (f"{UNKNOWN} or 1 > 2", "unknown"),
        (f"not {UNKNOWN}", "unknown"),
        (f"(1 if {UNKNOWN} else 2) > 0", "unknown"),
        ("beam.role != 'girder'", "unknown"),
        ("beam.role not in ['girder']", "unknown"),
        ("1 < 2 < beam.span_mm", "unknown"),
        ("3 < 2 < beam.span_mm", "fail"),
        ("any(n > 1 for n in [beam.span_mm, 2])", "pass"),
        ("all(n > 1 for n in [beam.span_mm, 2])", "unknown"),
        ("all(n > 1 for n in [beam.span_mm, 0])", "fail"),
        (f"len([n for n in [1, 2] if {UNKNOWN}]) == 0", "unknown"),
        ("max(beam.span_mm, 1) > 0", "unknown"),
        ("or_else(beam.span_mm, 5) == 5 and not known(beam.span_mm) and not stated(beam.span_mm)", "pass"),
        ("0.1 + 0.2 <= 0.3 and not 0.1 + 0.2 > 0.3 and ceil(0.1 * 3 * 10) == 3", "pass"),
        ("matches(beam.id, 'G*') and clamp(9, 1, 4) == sqrt(16) and sum([1, 2]) == abs(-3)", "pass"),
    ],
)
def test_logic_has_three_values(judge, require, outcome):
    assert judge(require).outcome == outcome


@pytest.mark.parametrize(
    "require", ["1 / 0 > 1", "sqrt(-1) < 1", "(-8) ** 0.5 < 1", "9 ** 9 ** 9 > 1", "not 1e299 * 1e299 * 0 > 1"]
)
def test_what_cannot_be_computed_is_out_of_scope(judge, require):
    assert judge(require).reason == "out_of_scope"


def test_each_absent_field_is_named_once_by_its_path(judge):
    result = judge(
        "beam.span_mm + beam.span_mm + c.pitch_mm + slab.deck.height_mm > 0",
        {"connectors": ["スタッド 16φ@250", "焼抜き栓溶接"]},
        {"slabs": [{"id": "S1"}]},
        each={"c": "beam.connectors", "slab": "slabs_of(beam)"},
    )
    assert sorted(result.missing) == ["connectors[1].pitch_mm", "slabs[S1].deck.height_mm", "span_mm"]


def test_the_worst_of_several_items_stands(judge):
    def pitches(*connectors):
        keys = {"each": {"c": "beam.connectors"}, "let": {"actual": "c.pitch_mm", "limit": "300"}}
        result = judge("actual <= limit", {"connectors": [f"焼抜き栓溶接 {c}" for c in connectors]}, **keys)
        return result.outcome, result.values.get("actual")

    assert pitches("@400", "", "@500", "@200") == ("fail", 500)
    assert pitches("@200", "") == ("unknown", None)
    assert pitches("@200", "@250", "@100") == ("pass", 250)
    assert pitches() == ("not_applicable", None)


def test_not_knowing_whether_a_rule_applies_matters_only_if_it_would_fail(judge):
    assert judge("2 > 1", when="beam.role == 'girder'").outcome == "pass"
    assert judge("1 > 2", when="beam.role == 'girder'").missing == ("role",)


@pytest.mark.parametrize(
    ("extra", "outcome"),
    [({"camber": 20}, "pass"), ({"camber": "5"}, "fail"), ({"camber": "deep"}, "unknown"), ({}, "unknown")],
)
def test_extra_values_are_checked_as_they_are_used(judge, extra, outcome):
    assert judge("beam.extra.camber > 10", {"extra": extra}).outcome == outcome


def test_a_finding_never_says_that_a_figure_exceeds_itself(judge):
    terms = {"actual": "beam.span_mm", "limit": "5400"}
    result = judge("actual <= limit", {"span_mm": 5400.04}, let=terms, message="{actual} over {limit}")
    assert result.message == "5,400.04 over 5,400"


def test_users_text_is_not_filled_in_again(judge):
    assert judge("False", {"mark": "{beam.id} {0}"}, message="{beam.mark}").message == "{beam.id} {0}"


def outcomes_of(rules, **lists):
    results = evaluate(load_package({"format": 1} | lists), rules, listed=EVERY_OUTCOME).results
    return [result.outcome for result in results]


def test_a_cached_quantity_still_tells_members_apart(house_rule):
    """The second rule is given every answer from memory, and must not take one slab's for the other's."""
    assert program().quantities["entry_repeats_table"].cached
    slabs = [{"id": name, "fire": {"hours": 1, "certificate": name}} for name in ("FP060FL-9095", "FP060FL-0001")]
    entries = [{"id": "FP060FL-9095", "max_span_mm": 2700}]
    rule = house_rule("entry_repeats_table(slab)", **{"for": "slab"})
    assert outcomes_of([rule, rule], slabs=slabs, certificates=entries) == ["pass", "fail", "pass", "fail"]


def test_peers_count_each_of_many_like_members(judge):
    others = [{"id": f"B{n}", "storey": "2F", "span_mm": 6000 if n < 5 else 7000} for n in range(8)]
    package = {"beams": [*others, {"id": "C1", "storey": "3F", "span_mm": 6000}]}
    peers = "peers(beam, beam.span_mm, beam.storey)"
    terms = {"actual": f"{peers}.size", "limit": f"{peers}.differing"}
    result = judge("actual == limit", {"storey": "2F", "span_mm": 7000}, package, let=terms)
    assert (result.values["actual"], result.values["limit"]) == (8, 5)


def test_an_equivalent_deck_stands_in_for_its_slab_among_peers(house_rule):
    """S3 differs from two that agree. S1 does not with either deck, since S2 and S3 disagree."""
    slabs = [{"id": f"S{n}", "deck": deck} for n, deck in enumerate(["QL99-75-12", "QL99-75-12", "QL99-50-12"], 1)]
    slabs[0]["equivalents"] = [{"height_mm": 60, "thickness_mm": 1.2}]
    keys = {"for": "slab", "let": {"others": "peers(slab, slab.deck.height_mm)"}}
    rule = house_rule("not (others.unanimous and others.differing > 0)", **keys)
    assert outcomes_of([rule], slabs=slabs) == ["pass", "pass", "fail"]
    # With its equivalent, S1 has no peer of its height.
    rule = house_rule("peers(slab, 1, slab.deck.height_mm).size == 1", **{"for": "slab"})
    assert outcomes_of([rule], slabs=slabs) == ["fail", "pass", "fail"]


def test_each_kind_has_its_own_peers(house_rule):
    rule = house_rule("peers(subject, subject.span_mm).size > 0", **{"for": ["beam", "slab"]})
    beams = [{"id": name, "span_mm": 3000} for name in ("B1", "B2")]
    assert outcomes_of([rule], beams=beams, slabs=[{"id": "S1", "span_mm": 3000}]) == ["pass", "pass", "fail"]


def test_what_only_an_equivalent_deck_wrote_is_seen(house_rule):
    slab = {"id": "S1", "deck": "QL99-50-12", "equivalents": "EZ50-12 FP060FL-0500"}
    assert outcomes_of([house_rule("not written(slab.fire)", **{"for": "slab"})], slabs=[slab]) == ["fail"]


def test_what_one_member_lacks_for_a_cached_quantity_is_not_asked_of_the_others(house_rule):
    beams = [{"id": "B0"}, *({"id": name, "role": "girder", "composite": "full"} for name in ("B1", "B2"))]
    rule = house_rule("len(beams_short_of('full', 'girder')) == 0")
    results = evaluate(load_package({"format": 1, "beams": beams}), [rule, rule]).results
    assert [result.missing for result in results] == [("role",), ("beams[B0].role",), ("beams[B0].role",)] * 2


def test_the_longest_chain_of_comparisons_is_judged(judge):
    assert judge("<".join(["1"] * 1000)).outcome == "fail"
