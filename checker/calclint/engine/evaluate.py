"""Gives each rule's outcome for each subject of a package."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

from calclint.core.problems import InputError, Problem, quoted
from calclint.core.text import Language, Text
from calclint.core.tree import location_of
from calclint.engine.compile.program import CompiledCheck, program
from calclint.engine.explain.findings import Describer, Judged
from calclint.engine.runtime.operations import FormulaError
from calclint.engine.runtime.population import WORST_FIRST
from calclint.engine.runtime.session import BudgetSpentError, Session
from calclint.engine.runtime.unknown import Unknown, need_either
from calclint.inputs.reading import LoadedPackage
from calclint.results import FINDINGS, Outcome, Result, Severity, Summary
from calclint.rules.definitions import Check, Rule
from calclint.rules.subjects import RunFacts, alternatives_of

# What the loops of one house rule may cost in one package: a step is about one operation.
_BASE_STEPS, _STEPS_PER_SUBJECT = 20_000_000, 10_000

_Ruling = tuple[Outcome, Sequence[tuple[Any, ...]], Unknown | None]


class Evaluation(NamedTuple):
    results: list[Result]
    summary: Summary


def evaluate(
    loaded: LoadedPackage,
    rules: Iterable[Rule],
    language: Language = "en",
    listed: frozenset[Outcome] = FINDINGS,
    facts: RunFacts | None = None,
) -> Evaluation:
    return Evaluator(loaded, language, listed, facts).evaluate(rules)


class Evaluator:
    """Every outcome is counted, but only those in `listed` become results, since working is costly to build."""

    def __init__(
        self,
        loaded: LoadedPackage,
        language: Language,
        listed: frozenset[Outcome],
        facts: RunFacts | None = None,
        *,
        with_working: bool = True,
    ) -> None:
        self._discrepancies, self._listed = loaded.discrepancies, listed
        self.is_screening = loaded.screening
        self.session = Session(loaded.package, facts or RunFacts(screening=loaded.screening))
        self.describer = Describer(loaded, self.session, language, with_working=with_working)
        self.populations = self.session.populations
        self.passed: defaultdict[tuple[str, str], set[int]] = defaultdict(set)
        """By topic and kind, the positions of the subjects that passed some check."""
        self.applied: set[str] = set()
        """The ids of the rules that applied to some subject."""

    def evaluate(self, rules: Iterable[Rule]) -> Evaluation:
        results: list[Result] = []
        counts: Counter[Outcome] = Counter()
        for rule in rules:
            reported = [found for found in self._discrepancies if found.kind == rule.reports]
            counts["fail"] += len(reported)
            if rule.reports:
                self.applied.add(rule.id)
            results += (self.describer.discrepancy(rule, found) for found in reported if "fail" in self._listed)
            for check in rule.checks:
                for kind in (kind for kind in check.kinds if self.populations[kind].size):
                    with _faults_reported(rule, check):
                        results += self._results(rule, program().compiled(rule, check, kind), counts)
        return Evaluation(results, Summary.of(counts))

    def recount_passes(self, rules: Iterable[Rule], results: Iterable[Result]) -> None:
        """Keep as passed only what `results` still show to have passed."""
        counted = {(rule.id, check.name) for rule in rules for check in rule.checks if not check.paperwork}
        self.passed.clear()
        for result in results:
            if result.topic and result.outcome == "pass" and (result.rule, result.check) in counted:
                kind = result.subject.kind
                self.passed[result.topic, kind].add(self.populations[kind].positions[result.subject.id])

    def _results(self, rule: Rule, compiled: CompiledCheck, counts: Counter[Outcome]) -> list[Result]:
        """The listed results of one check for one kind. Subjects that it cannot tell apart are judged once."""
        session, population = self.session, self.populations[compiled.kind]
        alike, topic = population.alike, None if compiled.check.paperwork else compiled.check.topic
        subjects = alike.subjects
        session.steps_left = _BASE_STEPS + _STEPS_PER_SUBJECT * len(subjects)
        groups, rulings = zip(*alike.each(partial(_ruling, session, compiled), session.reads), strict=True)
        standing = population.governing(groups, [outcome for outcome, _, _ in rulings])
        found: dict[int, Result] = {}
        for whole, group, ruling in zip(groups, standing, rulings, strict=True):
            if not group:
                continue
            outcome, cases, _ = ruling
            counts[outcome] += len(group)
            if outcome != "not_applicable":
                self.applied.add(rule.id)
            if topic and outcome == "pass":
                self.passed[topic, compiled.kind].update(group)
            if outcome not in self._listed:
                continue
            # The sentences may read fields that the requirement does not.
            for part in alike.split(group, compiled.explainer.function.reads) if cases and group[1:] else [group]:
                own = ruling if part[0] == whole[0] else _ruling(session, compiled, subjects[part[0]])
                owner, _ = population.owners.get(part[0], (part[0], ""))
                for name, positions in population.by_name(part).items():
                    judged = Judged(rule, compiled, owner, subjects[part[0]], name, *own)
                    found.update(zip(positions, self.describer.results(judged, positions), strict=True))
        return [found[position] for position in sorted(found)]


class TrialFinding(NamedTuple):
    """A check that a variant failed, or that could not be judged on it."""

    rule: Rule
    check: str
    outcome: Outcome
    severity: Severity


class Trial:
    """Runs rules on variants of a package's elements, with no wording. The rest of the package stays as loaded."""

    def __init__(self, loaded: LoadedPackage, rules: Iterable[Rule]) -> None:
        self._session = Session(loaded.package, RunFacts(screening=loaded.screening))
        self._checks: defaultdict[str, list[tuple[Rule, CompiledCheck]]] = defaultdict(list)
        for rule in rules:
            for check in rule.checks:
                for kind in check.kinds:
                    self._checks[kind].append((rule, program().compiled(rule, check, kind)))

    def findings(self, kind: str, variant: Any) -> list[TrialFinding]:
        found, subjects = [], [variant, *(other for _, other in alternatives_of(variant))]
        for rule, compiled in self._checks[kind]:
            self._session.steps_left = _BASE_STEPS
            with _faults_reported(rule, compiled.check):
                outcome = min((_ruling(self._session, compiled, each)[0] for each in subjects), key=WORST_FIRST.index)
            if outcome in FINDINGS:
                found.append(TrialFinding(rule, compiled.check.name, outcome, rule.severity_of(compiled.check)))
        return found


def _ruling(session: Session, compiled: CompiledCheck, subject: Any) -> _Ruling:
    """Where the check applies to nothing, the rest of it is never compiled."""
    applies = compiled.condition.run(session, subject) if compiled.check.when else True
    if applies is not False:
        cases = compiled.selector.function.run(session, subject) if compiled.check.each else [()]
        if cases:
            return _worst(partial(compiled.judge.run, session), subject, applies, cases)
    return "not_applicable", (), None


def _worst(judge: Callable[..., Any], subject: Any, applies: Any, cases: Sequence[tuple[Any, ...]]) -> _Ruling:
    """Fail, then unknown, then pass. A requirement that is met passes even where the rule may not apply."""
    failed = []
    unknown = None
    for case in cases:
        verdict = judge(subject, *case)
        if verdict is False:
            failed.append(case)
        elif verdict is not True:
            unknown = verdict if unknown is None else need_either(unknown, verdict)
    if not failed and unknown is None:
        return "pass", cases, None
    if applies is not True:
        return "unknown", (), applies if failed or unknown is None else need_either(applies, unknown)
    return ("fail", failed, None) if failed else ("unknown", (), unknown)


@contextmanager
def _faults_reported(rule: Rule, check: Check) -> Iterator[None]:
    """A check that cannot run to its end stops the run, at the rule's own line."""
    try:
        yield
    except (BudgetSpentError, RecursionError):
        message = Text("ルール{rule}の計算量が上限を超えました。", "The rule {rule} went over its limit of steps.")
        remedy = Text(
            "package.beams などを for で繰り返さず、having() や peers() を使ってください。",
            "Use having() or peers() in place of a loop over a whole list such as package.beams.",
        )
        raise InputError(Problem(message.fill(rule=quoted(rule.id)), remedy, location_of(check.require.mark))) from None
    except FormulaError as error:
        message = Text(
            "ルール{rule}の計算 {call} に失敗したため、検査を中止しました（{fault}）。",
            "The check was stopped, because the rule {rule} could not calculate {call} ({fault}).",
        ).fill(rule=quoted(rule.id), call=error.call[:200], fault=error.fault[:200])
        own_fault = Text(
            "calclint の不具合です。このメッセージを開発者にお知らせください。",
            "This is a fault in calclint. Please report this message.",
        )
        house_fault = Text(
            "式に渡す値を確認し、計算できない場合は when か scope で除いてください。",
            "Check what the rule passes to the formula, and exclude such values with when or scope.",
        )
        remedy = own_fault if rule.built_in else house_fault
        raise InputError(Problem(message, remedy, location_of(check.require.mark))) from error
