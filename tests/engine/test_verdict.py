"""What blocks, and what the verdict says was checked."""

import json

import pytest

import calclint
from calclint import formulas
from calclint.core.problems import InputError
from calclint.core.text import Text
from calclint.engine.compile.program import program
from calclint.formulas.tables import OutOfRange
from calclint.rules.catalog import built_in_rules, topics

STUDS = ["スタッド 19φ@200 L=110"]


@pytest.fixture
def check(tmp_path):
    """Checks a package under house rules alone, each given by its id and its other keys."""

    def run(rules, package, **options):
        (folder := tmp_path / "rules").mkdir(exist_ok=True)
        usual = {"severity": "error", "for": "beam", "title": "t", "message": "m", "sources": [{"document": "d"}]}
        for name, keys in rules.items():
            (folder / f"{name}.yaml").write_text(json.dumps({"id": name} | usual | keys), encoding="utf-8")
        return calclint.check({"format": 1} | package, rules=[folder], select=list(rules), **options)

    return run


SHORT = {"require": "beam.span_mm <= 9000", "at": "beam.span_mm"}
IN_RANGE = {
    "scope": [{"require": "beam.span_mm <= 9000", "otherwise": "Beyond.", "follows": "short"}],
    "require": "True",
}
STATED = {"require": "stated(beam.span_mm)", "at": "beam.span_mm"}


@pytest.mark.parametrize("beam", [{}, {"span_mm": 9600}], ids=["missing", "out of scope"])
def test_what_an_error_rule_could_not_judge_blocks(check, beam):
    package = {"beams": [{"id": "G1"} | beam]}
    assert check({"range": IN_RANGE}, package).exit_code == 1
    assert check({"range": IN_RANGE}, package, allow_unknown=True).exit_code == 0
    assert check({"range": IN_RANGE | {"severity": "warning"}}, package).exit_code == 0
    assert check({"range": IN_RANGE}, package | {"waivers": [{"rule": "range", "reason": "r"}]}).exit_code == 0


@pytest.mark.parametrize(("cause", "beam"), [(STATED, {}), (SHORT, {"span_mm": 9600})], ids=["missing", "out of scope"])
def test_an_unknown_that_follows_from_a_waived_failure_is_waived_on_that_member_alone(check, cause, beam):
    package = {
        "beams": [{"id": "G1"} | beam, {"id": "G2"} | beam],
        "waivers": [{"rule": "short", "subject": "G1", "reason": "Agreed"}],
    }
    report = check({"short": cause, "range": IN_RANGE}, package)
    following = [(r.subject.id, r.waiver_reason) for r in report.results if r.rule == "range"]
    assert following == [("G1", "Agreed"), ("G2", None)]
    assert (report.summary.waived, report.summary.failed, report.summary.unknown) == (2, 1, 1)


def test_an_unknown_with_a_second_cause_is_not_accepted(check):
    rules = {"short": STATED, "both": {"require": "beam.span_mm > beam.spacing_mm"}}
    assert check(rules, {"beams": [{"id": "G1"}], "waivers": [{"rule": "short", "reason": "r"}]}).exit_code == 1


def test_an_unknown_that_follows_from_a_baselined_failure_is_accepted(check, tmp_path):
    package, baseline = {"beams": [{"id": "G1"}]}, tmp_path / "baseline.json"
    check({"short": STATED}, package, write_baseline=baseline)
    assert check({"short": STATED, "range": IN_RANGE}, package, baseline=baseline).exit_code == 0


def with_area(monkeypatch, body):
    def stud_area_mm2(diameter_mm: float) -> float:
        return body()

    monkeypatch.setattr(formulas, "stud_area_mm2", stud_area_mm2)
    return {"area": {"require": "stud_area_mm2(beam.span_mm) > 0"}}, {"beams": [{"id": "G1", "span_mm": 6000}]}


@pytest.mark.parametrize(
    "body", [lambda: {}["a"], lambda: [][0], lambda: 1 / 0, lambda: float("x"), lambda: float("nan"), lambda: None]
)
def test_a_fault_in_a_formula_stops_the_check(check, monkeypatch, body):
    (package,) = check(*with_area(monkeypatch, body), allow_unknown=True).packages
    assert package.exit_code == 2
    assert 'the rule "area" could not calculate stud_area_mm2(6000.0)' in package.errors[0].message


def test_a_declared_out_of_range_gives_its_reason(check, monkeypatch):
    def outside():
        raise OutOfRange(Text("表の範囲外です。", "Beyond the table."))

    (result,) = check(*with_area(monkeypatch, outside)).results
    assert (result.reason, result.message) == ("out_of_scope", "Beyond the table.")


def test_a_wrong_constant_argument_is_refused_at_load(check):
    package = {"beams": [{"id": "G1"}]}
    report = check({"load": {"when": "False", "require": 'code_live_load_n_m2("ofice").value > 0'}}, package)
    assert report.exit_code == 2
    assert "ofice" in report.errors[0].message
    assert check({"load": {"require": 'code_live_load_n_m2("office").value == 2900'}}, package).exit_code == 0


@pytest.mark.parametrize(
    ("call", "right", "wrong"),
    [
        ('steel_strength_n_mm2("{}", beam.span_mm / 500).value > 0', "sn400b", "SN40B"),
        ('has_steel_strength("{}", beam.span_mm / 500)', "SS400", "SS40"),
        ('has_steel_strength("SS400" if beam.span_mm > 0 else "{}", 12)', "SM490A", "SM49"),
        ('known(association_number("{}", beam.span_mm / 6000, "simple"))', "jfe", "jef"),
        ('known(association_number("jfe", beam.span_mm / 6000, "{}"))', "simple", "simpel"),
        (
            'len(fire_rows(beam.span_mm / 6000, "{}" if beam.span_mm > 0 else "simple", 50, "normal")) > 0',
            "simple",
            "simpel",
        ),
    ],
)
def test_so_is_one_beside_variable_arguments(house_rule, judge, call, right, wrong):
    assert judge(call.format(right), {"span_mm": 6000}).outcome == "pass"
    with pytest.raises(InputError, match=wrong):
        house_rule(call.format(wrong))


@pytest.mark.parametrize("call", ["code_live_load_n_m2(word)", "steel_strength_n_mm2(word, beam.span_mm)"])
def test_and_one_that_let_names(house_rule, call):
    with pytest.raises(InputError, match="spelling"):
        house_rule(f"{call}.value > 0", let={"word": '"ofice"'})


def tallies(report, topic):
    (line,) = (line for line in report.packages[0].coverage if line.topic == topic)
    return line.tallies


def omissions(tally):
    return [(o.reason, o.field, o.partly, [subject.id for subject in o.subjects]) for o in tally.omissions]


def test_each_member_is_counted_once_with_the_field_that_is_wanting():
    girder = {"role": "girder", "span_mm": 6000, "connectors": STUDS}
    welded = girder | {"connectors": ["焼抜き栓溶接 @300"], "stiffness_factor": 1.5}
    beams = [
        welded | {"id": "sound", "stiffness_factor": 1},
        welded | {"id": "faulty"},
        welded | {"id": "excused"},
        *(girder | {"id": f"blank{n}"} for n in (1, 2)),
        girder | {"id": "secondary", "role": "beam"},
        girder | {"id": "bare", "slab_sides": 0, "connectors": []},
    ]
    waivers = [{"rule": "stiffness-with-welds", "subject": "excused", "reason": "r"}]
    report = calclint.check({"format": 1, "beams": beams, "waivers": waivers})
    girders, secondary = tallies(report, "stiffness")
    assert (girders.label, girders.passed, girders.failed, girders.waived, girders.unchecked) == ("girder", 1, 1, 1, 2)
    assert omissions(girders) == [("missing_input", "beams.stiffness_factor", False, ["blank1", "blank2"])]
    assert secondary.total == tallies(report, "fire")[0].total == 0
    (in_json,) = (line for line in report.to_dict()["packages"][0]["coverage"] if line["topic"] == "stiffness")
    assert [in_json["members"][0][key] for key in ("total", "judged", "failed", "not_checked")] == [5, 2, 1, 2]


@pytest.mark.parametrize(
    ("project", "counts", "fields"),
    [
        ({}, (0, 1), ["project.rigid_floor"]),
        ({"rigid_floor": False}, (0, 0), []),
        ({"rigid_floor": True}, (1, 0), []),
        ({"rigid_floor": True, "diaphragm_study": "p.4"}, (0, 1), [""]),
    ],
)
def test_a_blank_rigid_floor_flag_shows_in_the_coverage(project, counts, fields):
    building = tallies(calclint.check({"format": 1, "project": project, "beams": [{"id": "G1"}]}), "floor_shear")[0]
    assert (building.judged, building.unchecked) == counts
    assert [omission.field for omission in building.omissions] == fields


def test_rules_that_are_turned_off_are_named():
    package = {"format": 1, "beams": [{"id": "G1", "role": "girder", "connectors": STUDS}]}
    report = calclint.check(package, select=["connection"], ignore=["stud-short"])
    lines = {line.topic: line for line in report.packages[0].coverage}
    assert "stud-short" in lines["connection"].turned_off
    assert omissions(lines["stiffness"].tallies[0]) == [("turned_off", "", False, ["G1"])]


@pytest.mark.parametrize(("severity", "partly"), [("error", False), ("warning", True)])
def test_a_member_that_an_error_rule_could_not_judge_is_not_checked(check, severity, partly):
    topic = {"topic": "connection"}
    rules = {"always": {"require": "True"} | topic, "short": SHORT | topic | {"severity": severity}}
    (beams,) = tallies(check(rules, {"beams": [{"id": "G1", "connectors": STUDS}]}), "connection")
    assert (beams.passed, beams.unchecked) == (int(partly), int(not partly))
    assert omissions(beams) == [("missing_input", "beams.span_mm", partly, ["G1"])]


def test_naming_a_study_is_not_being_judged(check):
    rules = {"named": {"require": "True", "topic": "connection", "paperwork": True}}
    (beams,) = tallies(check(rules, {"beams": [{"id": "G1", "connectors": STUDS}]}), "connection")
    assert (beams.judged, beams.unchecked) == (0, 1)


def test_a_failure_is_counted_even_on_a_member_that_the_topic_does_not_concern(check):
    report = check({"never": {"require": "False", "topic": "fire"}}, {"beams": [{"id": "G1"}]})
    assert [(tally.kind, tally.failed) for tally in tallies(report, "fire")] == [("slab", 0), ("beam", 1)]


def test_a_screened_document_has_coverage(tmp_path):
    (path := tmp_path / "calc.txt").write_text("小梁とデッキは焼抜き栓溶接 @900 で接合する。", encoding="utf-8")
    report = calclint.check(path)
    assert sum(tally.failed for tally in tallies(report, "connection")) == 1
    assert not any(tally.judged for tally in tallies(report, "construction"))


def test_every_topic_compiles_and_every_rule_that_a_scope_follows_exists():
    for concern in (concern for topic in topics() for concern in topic.concerns):
        wanted = (*concern.wants, *concern.could_use, *(value for value, _ in concern.also_wants))
        # Asking what it reads compiles every quantity that it reaches.
        assert all(program().expression(each, concern.kind).reads for each in filter(None, (concern.when, *wanted)))
    owners = [*(check for rule in built_in_rules() for check in rule.checks), *program().quantities.values()]
    followed = {name for owner in owners for guard in owner.scope for name in guard.follows}
    assert followed <= {name for r in built_in_rules() for c in r.checks for name in (r.id, f"{r.id}/{c.name}")}


def test_a_waiver_for_a_house_rule_does_not_reach_the_built_in_rule_that_shares_its_id(tmp_path):
    own = "{id: stress-ratio-exceeded, severity: error, for: beam, require: 'False', title: t, message: m,"
    own += " sources: [{document: d}]}"
    (tmp_path / "own.yaml").write_text(own, encoding="utf-8")
    waivers = [{"rule": "stress-ratio-exceeded", "reason": "r"}]
    report = calclint.check(
        {"format": 1, "beams": [{"id": "G1", "stress_ratio": 1.35}], "waivers": waivers}, rules=tmp_path
    )
    found = [(result.rule, result.waived) for result in report.results if "stress-ratio" in result.rule]
    assert found == [("calclint-stress-ratio-exceeded", False), ("stress-ratio-exceeded", True)]


SLAB = {
    "adjacent_span_mm": 2400,
    **{
        "id": "S",
        "use": "office",
        "support": "continuous",
        "span_mm": 2400,
        "deck": "QL99-50-12",
        "mesh": "φ6-150x150",
    },
    **{"concrete": "普通 Fc21 t=80", "live_load_n_m2": 2900, "finish_load_n_m2": 800, "fire": "1時間 FP060FL-9095"},
}


@pytest.mark.parametrize(
    ("topic", "slab", "storey", "expected"),
    [
        ("fire", {}, {}, [("missing_input", "slabs.storey", True)]),
        ("fire", {"storey": "2F"}, {}, [("missing_input", "storeys.from_top", True)]),
        ("fire", {"storey": "2F"}, {"from_top": 2}, []),
        ("fire", {"use": "roof"}, {}, []),
        ("fire", {"use": "roof", "support": "cantilever", "span_mm": 400}, {}, [("out_of_scope", "", True)]),
        ("fire", {"use": "roof", "adjacent_span_mm": None}, {}, [("missing_input", "slabs.adjacent_span_mm", True)]),
        ("construction", {"support": "cantilever", "span_mm": 400}, {}, [("out_of_scope", "", False)]),
        ("slab_strength", {}, {}, []),
        ("slab_strength", {"point_load_kn": 30, "strength_study": "p.9"}, {}, [("out_of_scope", "", True)]),
        ("slab_strength", {"openings": [{"width_mm": 900}]}, {}, [("out_of_scope", "", True)]),
        ("slab_strength", {"use": None}, {}, [("missing_input", "slabs.use", True)]),
        ("slab_strength", {"support": "cantilever", "span_mm": 400}, {}, [("out_of_scope", "", False)]),
        ("slab_strength", {"props": 1}, {}, [("out_of_scope", "", False)]),
        (
            "slab_strength",
            {"deck": "EZ50-12"},
            {},
            [("missing_input", "slabs.maker_figures.allowable_load_n_m2", False)],
        ),
    ],
)
def test_the_verdict_says_what_was_left_unchecked_on_a_slab(topic, slab, storey, expected):
    report = calclint.check({"format": 1, "storeys": [{"id": "2F"} | storey], "slabs": [SLAB | slab]})
    assert [found[:3] for found in omissions(tallies(report, topic)[0])] == expected


@pytest.mark.parametrize(
    ("topic", "beam", "expected"),
    [
        ("composite", {"composite": "partial", "long_term_moment_knm": 150}, []),
        ("composite", {"composite": "partial"}, ["beams.long_term_moment_knm"]),
        (
            "composite",
            {"composite": "partial", "stress_ratio": 0.8, "connectors": "19φ@200"},
            ["beams.connectors.length_mm"],
        ),
        ("stiffness", {"section": "□-400x200x9", "stiffness_factor": 1.5}, [""]),
        ("connection", {"section": "C-200x80x7.5x11", "stiffness_factor": 1, "connectors": "焼抜き栓溶接 @300"}, [""]),
    ],
)
def test_the_verdict_says_what_was_left_unchecked_on_a_sound_beam(topic, beam, expected):
    usual = {
        "id": "G",
        "role": "girder",
        "section": "H-400x200x8x13",
        "steel": "SS400",
        "span_mm": 8000,
        "slab_sides": 2,
    }
    usual |= {"spacing_mm": 3000, "deck_ribs": "along", "connectors": "スタッド 19φ@200 L=100"}
    study = {"composite_study": "p.24"} if topic == "composite" else {}
    report = calclint.check({"format": 1, "slabs": [SLAB], "beams": [usual | study | beam]})
    assert [result.rule for result in report.results if result.subject.id == "G"] == []
    assert [found[1:3] for found in omissions(tallies(report, topic)[0])] == [(field, True) for field in expected]


def test_the_verdict_names_the_conditions_that_an_entry_leaves_out():
    entry = {"id": "FP060FL-0500", "max_span_mm": 3000, "allowable_load_n_m2": 6000, "min_thickness_mm": 80}
    slab = SLAB | {"use": "roof", "fire": "1時間 FP060FL-0500"}
    report = calclint.check({"format": 1, "slabs": [slab], "certificates": [entry | {"mesh": "φ6-150x150"}]})
    left_out = {field.partition(".")[2] for _, field, partly, _ in omissions(tallies(report, "fire")[0]) if partly}
    assert left_out == {"maker", "support", "deck_height_mm"}


def verdict_on(topic, **lists):
    (package,) = calclint.check({"format": 1, **lists}, lang="en").to_dict()["packages"]
    return next(line for line in package["coverage"] if line["topic"] == topic)["members"]


def test_slabs_said_to_need_no_rating_are_counted_apart():
    slabs = [{"id": "A", "kind": "rc", "concrete": "t=150", "fire": {"hours": 1}}]
    assert [tally["label"] for tally in verdict_on("fire", slabs=slabs)] == ["slab"]
    slabs.append({"id": "B", "use": "roof", "fire": {"hours": 0}})
    counted = [(tally["label"], tally["judged"]) for tally in verdict_on("fire", slabs=slabs)]
    assert counted == [("slab", 1), ("unrated slab", 1)]


def wanted_in(tallies):
    return [omission["field"] for tally in tallies for omission in tally["omissions"]]


@pytest.mark.parametrize(("spans", "is_wanted"), [(None, True), (3, False)])
def test_a_number_of_spans_with_one_length_means_equal_spans(spans, is_wanted):
    slab = {"id": "A", "support": "continuous", "span_mm": 2500, "spans": spans, "deck": "QL99-50-12@80"}
    slab |= {"concrete": "普通 Fc21", "mesh": "φ6-150x150", "fire": "1時間 FP060FL-9095"}
    slab |= {"live_load_n_m2": 2900, "finish_load_n_m2": 800}
    assert ("slabs.adjacent_span_mm" in wanted_in(verdict_on("fire", slabs=[slab]))) is is_wanted


@pytest.mark.parametrize(("role", "is_wanted"), [("beam", True), ("girder", False)])
def test_a_secondary_beam_with_no_long_term_moment_is_partly_checked(role, is_wanted):
    slab = {"id": "A", "deck": "QL99-75-12@80", "concrete": "普通 Fc21"}
    beam = {"id": "B", "role": role, "section": "H-400x200x8x13", "steel": "SS400", "span_mm": 8000, "spacing_mm": 3000}
    beam |= {"slab_sides": 2, "deck_ribs": "along", "connectors": "19φ@150 L=110", "composite": "full"}
    beam |= {"composite_study": "p.3", "ultimate_moment_knm": 500}
    assert ("beams.long_term_moment_knm" in wanted_in(verdict_on("composite", slabs=[slab], beams=[beam]))) is is_wanted
