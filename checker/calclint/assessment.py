"""Judges a loaded package: runs the rules, applies its waivers, and counts what was checked."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from calclint.core.location import Location
from calclint.core.problems import InputError, Problem
from calclint.core.text import Language, Text
from calclint.engine.coverage import coverage_of
from calclint.engine.evaluate import Evaluation, Evaluator
from calclint.inputs.documents.provenance import Provenance
from calclint.inputs.reading import LoadedPackage
from calclint.results import FINDINGS, Coverage, Outcome, Result, Summary
from calclint.rules.definitions import Rule
from calclint.rules.subjects import RunFacts
from calclint.waivers import Waivers


class Assessment(NamedTuple):
    results: list[Result]
    summary: Summary
    facts: RunFacts
    coverage: tuple[Coverage, ...]
    applied: frozenset[str]
    """The ids of the rules that applied to some subject."""


def assess(
    loaded: LoadedPackage,
    rules: Sequence[Rule],
    known: Sequence[Rule],
    language: Language = "en",
    listed: frozenset[Outcome] = FINDINGS,
    *,
    use_waivers: bool = True,
    with_working: bool = True,
) -> Assessment:
    """`rules` are those that run, and `known` all that a waiver may name. Findings are listed whatever `listed` is."""
    facts, listed = RunFacts(screening=loaded.screening), listed | FINDINGS
    first = _screening_rules(loaded, rules) if loaded.screening else [r for r in rules if not r.judges_waivers]
    # What a document leaves unsaid can undo a pass as well as a finding.
    evaluator = Evaluator(
        loaded, language, listed | {"pass"} if loaded.screening else listed, facts, with_working=with_working
    )
    evaluation = evaluator.evaluate(first)
    provenance = replace(loaded.provenance or Provenance(), is_screening=loaded.screening)
    if provenance.is_screening or provenance.origins:
        evaluation = _as_documents_read(evaluation, provenance, language)
    if loaded.screening:
        evaluator.recount_passes(first, evaluation.results)
    elif use_waivers and loaded.package.waivers:
        waivers = Waivers(loaded, known, date.today())
        main = waivers.applied(evaluation)
        facts = waivers.facts(first)
        evaluator.session.facts = facts
        last = waivers.applied(evaluator.evaluate(rule for rule in rules if rule.judges_waivers))
        evaluation = Evaluation(main.results + last.results, Summary.total([main.summary, last.summary]))
    results = [result for result in evaluation.results if result.outcome in listed]
    if not loaded.screening and evaluation.summary.failed:
        from calclint.remedies import with_remedies

        results = with_remedies(loaded, first, results, language)
    coverage = coverage_of(evaluator, results, rules, known, language)
    return Assessment(results, evaluation.summary, facts, coverage, frozenset(evaluator.applied))


def _screening_rules(loaded: LoadedPackage, rules: Sequence[Rule]) -> list[Rule]:
    """The checks that can judge a bare document."""
    if not any(rule.screens for rule in rules):
        message = Text(
            "選んだルールは、文書の文面だけでは判定できません。",
            "None of the selected rules can judge a bare document.",
        )
        remedy = Text("select を外すか、パッケージを指定してください。", "Leave out select, or check a package.")
        raise InputError(Problem(message, remedy, Location(loaded.path)))
    return [replace(rule, checks=tuple(c for c in rule.checks if c.screens)) for rule in rules if rule.screens]


def _as_documents_read(evaluation: Evaluation, provenance: Provenance, language: Language) -> Evaluation:
    """Each result with its quotations. Where the text is in doubt it is unknown, and where silent not applicable."""
    results, moved = [], Counter[Outcome]()
    for result in evaluation.results:
        is_unread = any(need.field == "statements.text" for need in result.needs)
        settled = provenance.settled(result, language) or (result if is_unread else None)
        moved[result.outcome] -= 1
        moved[settled.outcome if settled else "not_applicable"] += 1
        results += [settled] if settled else []
    return Evaluation(results, Summary.total([evaluation.summary, Summary.of(moved)]))
