"""Where the values that were read from documents stand, and how sure each reading is."""

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from calclint.core.quotations import FactSheetItem, Quotation, QuotedFact
from calclint.core.text import Language, Text, sentences
from calclint.results import Result, Sentence, Step

_MOST_IN_REFERENCE = 3
_LOOK = Text("引用箇所を読んで確認してください。", "Read the quoted places, and judge it yourself.")
_TWO_READINGS = Text("記載が二通りに読める", "The text allows two readings")
_ON_THE_WORSE_READING = Text("不利な読み方では、{it}", "Read the less favourable way: {it}")
_ASSUMED = Text("{label}（記載がないため有利側に仮定）", "{label} (not stated, so assumed in its favour)")


class Doubt(NamedTuple):
    """What the text says of a field that no value can: that it allows a second reading, or gives no figure."""

    name: str
    message: Text
    query: Text
    fix: Text = _LOOK
    title: Text = _TWO_READINGS
    is_fault: bool = False
    """The words are a fault whatever the figure, so that an unknown result becomes a failure."""


@dataclass
class ElementOrigin:
    """How one element was read. Its fields go by their paths, such as `connectors.pitch_mm`."""

    quotations: dict[str, list[Quotation]] = field(default_factory=dict)
    doubts: dict[str, Doubt] = field(default_factory=dict)
    """Fields that hold the less favourable of two readings, or that are absent because the text gives no figure."""
    assumed: set[str] = field(default_factory=set)
    """Fields that the text omits, and that hold the most favourable value. They can prove a failure, but no pass."""
    borrowed: str | None = None
    """A field that repeats another element's, where its faults are reported."""
    name: str = ""
    """What a reviewer calls it. Its id has a number or a place as well, to be the only one."""

    def speaks_of(self, path: str) -> bool:
        """Whether the text speaks of the field, though it gives no value."""
        return path in self.quotations


class SheetFact(NamedTuple):
    value: Text
    storey: Text
    mark: Text
    quotation: Quotation


class FactGroup(NamedTuple):
    id: str
    title: Text
    facts: list[SheetFact]


@dataclass
class Provenance:
    """`origins` is keyed by the kind and id of an element."""

    is_screening: bool = False
    origins: dict[tuple[str, str], ElementOrigin] = field(default_factory=dict)
    items: dict[str, FactGroup] = field(default_factory=dict)

    def fact_sheet(self, language: Language) -> tuple[FactSheetItem, ...]:
        def worded(fact: SheetFact) -> QuotedFact:
            value, storey, mark, quotation = fact
            return QuotedFact(value.pick(language), storey.pick(language), mark.pick(language), quotation)

        return tuple(
            FactSheetItem(item.id, item.title.pick(language), tuple(map(worded, item.facts)))
            for item in self.items.values()
        )

    def named(self, result: Result) -> Result:
        """The result with its subject named for a reviewer. Its quotations tell it from others of that name."""
        origin = self.origins.get((result.subject.kind, result.subject.id))
        return replace(result, subject=replace(result.subject, id=origin.name)) if origin and origin.name else result

    def settled(self, result: Result, language: Language) -> Result | None:
        """The result with its quotations, or None where the text says too little for the rule to count as run."""
        if (origin := self.origins.get((result.subject.kind, result.subject.id))) is None:
            return None if self.is_screening and result.needs else result
        at_fault = [_within(name) for name in result.fields or [need.field for need in result.needs]]
        read = {path for path, _ in result.evidence}
        doubts = (origin.doubts[path] for path in at_fault or ["text"] if path in origin.doubts and result.is_finding)
        doubt = next(doubts, None) if self.is_screening else None
        if result.outcome == "pass" and read & origin.assumed:
            return None
        if result.is_finding and origin.borrowed and any(path.startswith(origin.borrowed) for path in at_fault):
            return None
        is_unsaid = bool(result.needs) and not _is_unread(result)
        if self.is_screening and result.follows:
            return None
        if (
            self.is_screening
            and is_unsaid
            and not (doubt and result.severity == "error" and origin.speaks_of(at_fault[0]))
        ):
            return None
        quotations = _quotations(origin, at_fault, read, result)
        ref = _reference(quotations) if self.is_screening and quotations else result.ref
        changes = _doubting(result, doubt, language) if doubt else {}
        inputs = tuple(_as_assumed(step, language) if step.name in origin.assumed else step for step in result.inputs)
        return replace(replace(result, quotations=quotations, ref=ref, inputs=inputs), **changes)


def _as_assumed(step: Step, language: Language) -> Step:
    return replace(step, label=_ASSUMED.fill(label=step.label).pick(language))


def _quotations(origin: ElementOrigin, at_fault: list[str], read: set[str], result: Result) -> tuple[Quotation, ...]:
    """The words at fault come first, then those that they were joined with."""
    first = [each for path in at_fault for each in origin.quotations.get(path, ())]
    first.sort(key=lambda each: each.location != result.location)
    others = (origin.quotations[path] for path in origin.quotations if path in read or path in ("connectors", "text"))
    distinct: dict[tuple[str, str], Quotation] = {}
    for each in (*first, *(each for quoted in others for each in quoted)):
        distinct.setdefault((each.place, each.text), each)
    return tuple(distinct.values())


def _reference(quotations: tuple[Quotation, ...]) -> str:
    """The first place is the finding's own, unless it needs its heading to be found."""
    return " … ".join(
        f"{each.place}: {each.text}" if number or " " in each.place else each.text
        for number, each in enumerate(quotations[:_MOST_IN_REFERENCE])
    )


def _within(field_name: str) -> str:
    return field_name.partition(".")[2]


def _doubting(result: Result, doubt: Doubt, language: Language) -> dict[str, Any]:
    said = [doubt.message]
    if result.outcome == "fail":
        said.append(_ON_THE_WORSE_READING.fill(it=result.bare_message or result.message))
    message = sentences(said).pick(language)
    worded = {
        "title": result.title if doubt.is_fault else doubt.title.pick(language),
        "message": message,
        "bare_message": message,
        "sentences": (Sentence(f"doubt.{doubt.name}"), *(result.sentences if result.outcome == "fail" else ())),
        "notes": (),
        "suggestions": (),
        "fix": doubt.fix.pick(language),
        "query": doubt.query.pick(language),
    }
    if _is_unread(result):
        return worded | {"ref": None}
    outcome, reason = ("fail", None) if doubt.is_fault else ("unknown", "out_of_scope")
    return worded | {"outcome": outcome, "reason": reason, "needs": (), "fields": ()}


def _is_unread(result: Result) -> bool:
    return any(need.field == "statements.text" for need in result.needs)
