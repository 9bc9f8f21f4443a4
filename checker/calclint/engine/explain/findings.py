"""Turns an outcome into a result: its figures, working, sentences and place."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from calclint.core.figures import digits_to_tell_apart
from calclint.core.location import Location
from calclint.core.text import Language, Text, listed
from calclint.engine.compile.function import Frame, Slot
from calclint.engine.compile.parser import parse
from calclint.engine.compile.phrases import PhrasePlan
from calclint.engine.compile.program import CompiledCheck, Explainer
from calclint.engine.explain.captions import Captions
from calclint.engine.explain.places import Place, Places
from calclint.engine.explain.working import Working
from calclint.engine.runtime.session import Session
from calclint.engine.runtime.trace import Trace
from calclint.engine.runtime.unknown import Unknown
from calclint.inputs.reading import Discrepancy, LoadedPackage
from calclint.results import Need, Outcome, Result, Sentence, Subject, Value, asking_for, utilisation
from calclint.rules.catalog import sources_of
from calclint.rules.definitions import Rule
from calclint.rules.subjects import INPUT

_PASSED = Text("指摘はありません。", "Nothing found.")
_NOT_APPLICABLE = Text("このルールの対象外です。", "The rule does not apply.")
_NOT_STATED = Text("{fields}の記載がないため、判定できません。", "Cannot be checked without: {fields}.")
_PLEASE_STATE = Text("{fields}をお示しください。", "Please state the following: {fields}.")
_JUDGE_IT = Text("設計者が個別に確認してください。", "An engineer must judge this.")
_PLEASE_JUSTIFY = Text("設計の根拠をお示しください。", "Please show the basis of the design.")
_ALTERNATIVE = Text("同等品 {name} の場合: ", "With the equivalent {name}: ")
_UNCONFIRMED = Text("† 原典で未確認の数値を用いています。", "† This uses a figure that is unconfirmed in its source.")


class Judged(NamedTuple):
    rule: Rule
    compiled: CompiledCheck
    position: int
    element: Any
    """The subject, or the alternative to it that was judged."""
    alternative: str
    outcome: Outcome
    cases: Sequence[tuple[Any, ...]]
    """The connectors, slabs and so on that share the outcome."""
    unknown: Unknown | None


class _Description(NamedTuple):
    details: dict[str, Any]
    pointer: Place
    absent: Sequence[Place] = ()


class _Run(NamedTuple):
    frame: Frame
    trace: Trace
    values: dict[str, Value]


class Describer:
    def __init__(
        self, loaded: LoadedPackage, session: Session, language: Language, *, with_working: bool = True
    ) -> None:
        self._session, self._language, self._path = session, language, loaded.path
        self._with_working = with_working
        self.places = Places(loaded, language)
        self._gap = "" if language == "ja" else " "

    def results(self, judged: Judged, positions: Sequence[int]) -> Iterator[Result]:
        """The subjects at `positions` are like the one that was judged, so their results differ only in place."""
        rule, kind, language, places = judged.rule, judged.compiled.kind, self._language, self.places
        check, first = judged.compiled.check, Place(kind, judged.position)
        details, pointer, absent = self._described(judged, first)
        needs = [places.need(place, kind, judged.position) for place in absent]
        details |= self._asking_for(needs)
        if judged.alternative:
            details["bare_message"] = (
                _ALTERNATIVE.fill(name=judged.alternative).pick(language) + details["bare_message"]
            )
            details["sentences"] = (Sentence("alternative", (("name", judged.alternative),)), *details["sentences"])
        shared = partial(
            Result,
            rule=rule.id,
            check=check.name,
            severity=rule.severity_of(check),
            outcome=judged.outcome,
            title=check.wording().title.pick(language),
            item=check.wording().item.pick(language),
            family=rule.family,
            topic=check.topic,
            gives_ratio=check.gives_ratio,
            why=places.worded(check.wording().why, kind),
            sources=sources_of(check, language),
            message=self._gap.join([details["bare_message"], *details.get("notes", ())]),
            **details,
        )
        for position in positions:
            yield shared(
                subject=places.subject(kind, position),
                ref=getattr(places.element(kind, position), "ref", None),
                location=places.location(pointer.moved(first, position)),
                needs=tuple([places.need(place.moved(first, position), kind, position) for place in absent]),
            )

    def discrepancy(self, rule: Rule, found: Discrepancy) -> Result:
        language, message = self._language, self.places.in_own_terms(found.problem.message)
        return Result(
            rule=rule.id,
            severity=rule.severity,
            outcome="fail",
            subject=Subject(INPUT, found.name),
            location=found.problem.location or Location(self._path),
            title=rule.title.pick(language),
            item=rule.item.pick(language),
            family=rule.family,
            message=message,
            bare_message=message,
            sentences=(Sentence(f"{INPUT}.{found.name}"),),
            fix=self.places.in_own_terms(found.problem.remedy),
            why=rule.why.pick(language),
            query=self._gap.join(phrase.text.pick(language) for phrase in rule.wording().query),
            sources=sources_of(rule, language),
            members=found.members,
        )

    def _described(self, judged: Judged, subject: Place) -> _Description:
        language = self._language
        if judged.unknown is None:
            plain = {"bare_message": _NOT_APPLICABLE.pick(language), "sentences": (Sentence("not_applicable"),)}
            return self._worked(judged, subject) if judged.cases else _Description(plain, subject)
        if gaps := judged.unknown.unknown_gaps:
            found = (self.places.find(holder, path, subject, judged.element) for holder, path in gaps)
            absent = list(dict.fromkeys(found))
            return _Description({}, next((place for place in absent if place[:2] == subject[:2]), subject), absent)
        why = judged.unknown.unknown_why
        details = {
            "reason": "out_of_scope",
            "follows": judged.unknown.unknown_follows,
            "bare_message": self.places.worded(why, subject.kind),
            "sentences": (Sentence("out_of_scope", (("why", why.en),)),),
            "fix": _JUDGE_IT.pick(language),
            "query": _PLEASE_JUSTIFY.pick(language),
        }
        return _Description(details, subject)

    def _asking_for(self, needs: Sequence[Need]) -> dict[str, Any]:
        if not needs:
            return {}
        language = self._language
        fields = listed(dict.fromkeys(need.label for need in needs)).pick(language)
        state_it = asking_for(needs, [need.path for need in needs], language)
        return {
            "reason": "missing_input",
            "bare_message": _NOT_STATED.pick(language).format(fields=fields),
            "sentences": (
                Sentence("missing_input", (("fields", tuple(dict.fromkeys(need.field for need in needs))),)),
            ),
            "fix": self._gap.join([state_it, *dict.fromkeys(need.hint for need in needs if need.hint)]),
            "query": _PLEASE_STATE.pick(language).format(fields=fields),
        }

    def _worked(self, judged: Judged, subject: Place) -> _Description:
        check, explainer, failed = judged.compiled.check, judged.compiled.explainer, judged.outcome == "fail"
        runs = (self._run(explainer, judged.element, case) for case in judged.cases)
        frame, trace, values = max(runs, key=lambda run: utilisation(run.values, failed))
        actual, limit = values.get("actual"), values.get("limit")
        digits = digits_to_tell_apart(actual, limit) if isinstance(actual, float) and isinstance(limit, float) else 4
        labels = Captions(self._language, digits)

        def say(plan: PhrasePlan, held: Frame) -> str:
            return plan.say(self.places.worded(plan.phrase.text, subject.kind), held, labels.display)

        said = [[plan for plan in plans if plan.applies(frame)] if failed else [] for plans in explainer.sentences]
        message, fix, query = (self._gap.join(say(plan, frame) for plan in plans) for plans in said)
        notes = [say(*noted) for noted in trace.noted] + [_UNCONFIRMED.pick(self._language)] * check.unconfirmed
        used = [*((plan, frame) for plan in said[0]), *trace.noted]
        stated = (at for at in explainer.at if type(at.value_in(frame)) is not Unknown)
        pointers = [plan.at for plan in said[0] if plan.at] or [*stated, *explainer.at][:1]
        places = [self._place(at, frame, subject, judged.element) for at in pointers]
        opening = [] if said[0] else [Sentence(f"{check.name}.title".lstrip(".") if failed else "pass")]
        details = {
            "bare_message": message or (check.wording().title if failed else _PASSED).pick(self._language),
            "sentences": (*opening, *dict.fromkeys(_sentence(*each) for each in used)),
            "fix": fix,
            "query": query,
            "notes": tuple(dict.fromkeys(notes)),
            "unconfirmed": check.unconfirmed or any(plan.phrase.unconfirmed for plan, _ in used),
            "values": values,
            "evidence": tuple(
                dict.fromkeys((slot.origin.path, _plain(value)) for slot, value in trace.inputs if slot.origin)
            ),
            "fields": tuple(place.field for place in places if failed),
        }
        if self._with_working:
            working = Working(trace, labels)
            relations = working.relations(explainer.function, frame, parse(check.require))
            details |= {"inputs": working.inputs(), "steps": working.steps()}
            details |= {"relations": relations, "comparisons": tuple(map(str, relations))}
        return _Description(details, places[0] if places else subject)

    def _run(self, explainer: Explainer, element: Any, case: tuple[Any, ...]) -> _Run:
        frame, trace = self._session.traced(explainer.function, element, *case)
        named = {slot.term.name: slot.value_in(held) for _, slot, held in trace.steps if slot.term}
        named |= {name: slot.value_in(frame) for name, slot in explainer.values.items()}
        return _Run(frame, trace, {name: _plain(value) for name, value in named.items() if _is_value(value)})

    def _place(self, at: Slot, frame: Frame, subject: Place, element: Any) -> Place:
        holder = (at.origin.holder if at.origin else at).value_in(frame)
        if holder is None or type(holder) is Unknown:
            return subject
        return self.places.find(holder, at.origin.path if at.origin else "", subject, element)


def _sentence(plan: PhrasePlan, frame: Frame) -> Sentence:
    values = ((name, slot.value_in(frame)) for name, slot in plan.fields.items())
    return Sentence(
        plan.phrase.id,
        tuple((name, tuple(map(_plain, v)) if isinstance(v, list | tuple) else _plain(v)) for name, v in values),
    )


def _is_value(value: Any) -> bool:
    return isinstance(value, str | bool) or (isinstance(value, float) and math.isfinite(value))


def _plain(value: Any) -> Value:
    return value if isinstance(value, bool) else float(value) if isinstance(value, float | int) else str(value)
