"""Counts, for each topic of the verdict, the members that were judged and those that were not, with the reason."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from calclint.core.text import Language
from calclint.engine.compile.program import program
from calclint.engine.evaluate import Evaluator
from calclint.engine.runtime.unknown import Unknown
from calclint.results import Coverage, Omission, Result, Shortfall, Tally
from calclint.rules.catalog import topics
from calclint.rules.definitions import Concern, Expression, Rule
from calclint.rules.subjects import SUBJECT_KINDS

# The first three fields of an Omission.
_Cause = tuple[Shortfall, str, str]


def coverage_of(
    evaluator: Evaluator, results: Iterable[Result], ran: Sequence[Rule], known: Sequence[Rule], language: Language
) -> tuple[Coverage, ...]:
    """`results` hold every finding of the rules that `evaluator` ran, with the waivers applied."""
    findings: dict[str | None, dict[str, list[Result]]] = defaultdict(lambda: defaultdict(list))
    for result in results:
        if result.is_finding:
            findings[result.topic][result.subject.kind].append(result)
    ids = {rule.id for rule in ran}
    lines = []
    for topic in topics():
        checks = [(rule.id, check.kinds) for rule in known for check in rule.checks if check.topic == topic.id]
        tallies: list[Tally] = []
        for kind in dict.fromkeys([*(concern.kind for concern in topic.concerns), *findings[topic.id]]):
            running = [rule in ids for rule, kinds in checks if kind in kinds]
            standing = _Standing(evaluator, topic.id, kind, findings[topic.id][kind], running, language)
            tallies += standing.tallies([concern for concern in topic.concerns if concern.kind == kind])
        turned_off = tuple(dict.fromkeys(rule for rule, _ in checks if rule not in ids))
        lines.append(Coverage(topic.id, topic.title.pick(language), tuple(tallies), turned_off))
    return tuple(lines)


def _causes_of(unknown: Result) -> list[_Cause]:
    if unknown.is_unread:
        return [("out_of_scope", "", unknown.title)]
    lacking: list[_Cause] = [("missing_input", need.field, need.label) for need in unknown.needs]
    return lacking or [("out_of_scope", "", unknown.bare_message)]


class _Standing:
    """How the members of one kind stand in one topic. `running` says of each of its checks whether it ran."""

    def __init__(
        self,
        evaluator: Evaluator,
        topic: str,
        kind: str,
        findings: Sequence[Result],
        running: Sequence[bool],
        language: Language,
    ) -> None:
        self._evaluator, self._kind, self._running, self._language = evaluator, kind, running, language
        self._population = evaluator.populations[kind]
        self._passed = set(evaluator.passed[topic, kind])
        self._failed: set[int] = set()
        self._waived: set[int] = set()
        self._held_up: set[int] = set()
        self._causes: dict[_Cause, set[int]] = defaultdict(set)
        for result in findings:
            self._count(result, self._population.positions[result.subject.id])

    def _count(self, result: Result, position: int) -> None:
        if result.outcome == "fail" and result.severity == "note":
            self._passed.add(position)
        elif result.waived:
            self._waived.add(position)
        elif result.outcome == "fail":
            self._failed.add(position)
        else:
            for cause in _causes_of(result):
                self._causes[cause].add(position)
            if result.severity == "error":
                self._held_up.add(position)

    def tallies(self, concerns: Sequence[Concern]) -> Iterator[Tally]:
        """A member is counted under the first concern that takes it. A finding is counted even where none does."""
        left = set(range(self._population.size))
        for concern in concerns:
            wanting: dict[_Cause, set[int]] = defaultdict(set)
            members = left - self._excluded_by(concern.when, wanting)
            if concern.is_exception and not members:
                continue
            for wanted in concern.wants if members else ():
                self._excluded_by(wanted, wanting)
            unjudged = members.difference(self._passed, *self._causes.values())
            for useful in concern.could_use if unjudged and all(self._running) else ():
                self._excluded_by(useful, absent := defaultdict[_Cause, set[int]](set))
                for cause, positions in absent.items():
                    wanting[cause] |= positions & unjudged
            for wanted, purpose in concern.also_wants if members else ():
                self._excluded_by(wanted, absent := defaultdict[_Cause, set[int]](set))
                for (reason, field, label), positions in absent.items():
                    cause = reason, field, purpose.pick(self._language).format(field=label)
                    self._causes[cause] |= positions & members & self._passed
            left -= members
            if self._evaluator.is_screening and not (self._passed or self._failed or self._causes):
                # The text may well state a field that no screening rule reads.
                wanting.clear()
            yield self._tally(concern.label.pick(self._language), members, wanting)
        if others := left & (self._failed | self._waived | self._held_up):
            yield self._tally(SUBJECT_KINDS[self._kind].title.pick(self._language), others, {})

    def _excluded_by(self, expression: Expression | None, wanting: dict[_Cause, set[int]]) -> set[int]:
        """The members for which it is false. Those for which it is unknown are added to `wanting`."""
        excluded: set[int] = set()
        if expression is None or not self._population.size:
            return excluded
        alike, session = self._population.alike, self._evaluator.session
        function = program().expression(expression, self._kind)
        for group, value in alike.each(partial(function.run, session), session.reads):
            if value is False:
                excluded.update(group)
            elif type(value) is Unknown:
                for cause in self._causes_of(value, group[0], alike.subjects[group[0]]):
                    wanting[cause].update(group)
        return excluded

    def _causes_of(self, unknown: Unknown, position: int, element: Any) -> list[_Cause]:
        places = self._evaluator.describer.places
        if not unknown.unknown_gaps:
            return [("out_of_scope", "", places.worded(unknown.unknown_why, self._kind))]
        fields = places.absent_fields(unknown, self._kind, position, element)
        return [("missing_input", field, label) for field, label in fields]

    def _tally(self, label: str, members: set[int], wanting: dict[_Cause, set[int]]) -> Tally:
        failed = members & self._failed
        waived = (members & self._waived) - failed - self._held_up
        rest = members - failed - waived
        passed = (rest & self._passed).difference(self._held_up, *wanting.values())
        unchecked = rest - passed
        causes: dict[_Cause, set[int]] = defaultdict(set)
        # Where every rule is off, no input would make a difference.
        for cause, positions in (*wanting.items(), *self._causes.items()) if any(self._running) else ():
            causes[cause] |= positions
        unexplained: _Cause = ("no_rule_applies" if all(self._running) else "turned_off", "", "")
        causes[unexplained] = unchecked.difference(*causes.values())
        omissions = [
            self._omission(cause, partly, shared)
            for partly, among in ((False, unchecked), (True, passed))
            for cause, positions in sorted(causes.items(), key=lambda item: -len(item[1]))
            if (shared := positions & among)
        ]
        return Tally(self._kind, label, len(passed), len(failed), len(waived), len(unchecked), tuple(omissions))

    def _omission(self, cause: _Cause, partly: bool, positions: Collection[int]) -> Omission:
        subject = self._evaluator.describer.places.subject
        return Omission(*cause, partly, tuple([subject(self._kind, position) for position in sorted(positions)]))
