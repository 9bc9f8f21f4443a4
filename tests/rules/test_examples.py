"""Every rule file dropped into rules/ becomes a test."""

import re
from graphlib import TopologicalSorter

import pytest

from calclint.core.resources import shipped_data
from calclint.engine.compile.program import program
from calclint.engine.examples import example_problems, examples_of
from calclint.inputs.syntax.yaml_tree import read_yaml
from calclint.rules.catalog import built_in_rules
from calclint.rules.definitions import Wording

JAPANESE = re.compile(r"[ぁ-んァ-ヶ一-龠]")
RULES = built_in_rules()
each_rule = pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.id)


@each_rule
def test_examples_hold(rule):
    assert program().misspellings(rule) == []
    problems = [problem for example in examples_of(rule) for problem in example_problems(rule, example)]
    assert [f"{problem.location}: {problem.message.en}" for problem in problems] == []


@each_rule
def test_all_its_logic_stands_above_its_wording(rule):
    """Start-up reads no further, so a `when` or a `scope` beneath the wording would be lost."""
    for path in {rule.path, *(check.path for check in rule.checks)}:
        tree, _ = read_yaml(path.read_text(encoding="utf-8"), str(path))
        parts = [2 if key in ("given", "examples") else int(key in Wording._fields) for key in tree]
        assert parts == sorted(parts), path


def test_a_quantity_gives_what_it_says_and_never_calls_itself():
    verified = {function for rule in RULES for function in program().verify(rule)}
    reached = {callee for function in verified for callee in function.callees}
    assert {callee.quantity.term.name for callee in reached} >= {"is_rated", "stud_strength", "load_by_bond"}
    assert [callee.quantity.term.name for callee in reached if callee.result != callee.function.result] == []
    for callee in reached:
        for parameter, given in zip(callee.quantity.parameters, callee.given, strict=True):
            assert set(given.choices) <= set(callee.quantity.choices.get(parameter, given.choices)), parameter
    TopologicalSorter({callee: callee.function.callees for callee in reached}).prepare()


@each_rule
def test_has_a_pass_and_a_fail(rule):
    shown = {(example.check, example.expected) for example in examples_of(rule)}
    assert {(check.name, outcome) for check in rule.checks for outcome in ("pass", "fail")} <= shown
    assert not rule.reports or ("", "fail") in shown


@each_rule
def test_every_failure_says_what_is_wrong_what_to_do_and_what_will_be_asked(rule):
    for example in examples_of(rule):
        if example.expected == "fail":
            ja, en = example.result(rule, "ja"), example.result(rule, "en")
            assert all(JAPANESE.search(text) for text in (ja.message, ja.fix, ja.query, ja.title, ja.why))
            assert all(re.search("[a-z]{3}", text) for text in (en.message, en.fix, en.query, en.title, en.why))
            assert en.message != en.title
            assert not JAPANESE.search(en.fix + en.query + en.title)


@each_rule
def test_is_named_after_its_file_and_cites_a_listed_source(rule):
    assert rule.path.stem == rule.id
    for cited in (rule, *rule.checks):
        assert cited.sources
        assert all(citation.document in shipped_data("sources") for citation in cited.sources)


def test_a_rule_with_an_unconfirmed_figure_is_never_an_error_and_says_so():
    unconfirmed = [rule for rule in RULES if rule.unconfirmed]
    assert {rule.id for rule in unconfirmed} >= {"stud-crowded", "composite-studs-in-ribs"}
    for rule in unconfirmed:
        failing = next(example for example in examples_of(rule) if example.expected == "fail").result(rule)
        assert rule.severity != "error"
        assert failing.unconfirmed
        assert "†" in failing.message
