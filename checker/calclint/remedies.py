"""Adds to a failing slab's findings the least changes that pass, each tried by running the rules on it."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from calclint.core.figures import figure
from calclint.core.text import Language, Text, sentences, with_workbook_form
from calclint.core.tree import ImportedMap
from calclint.engine.compile.program import program
from calclint.engine.evaluate import Trial, TrialFinding
from calclint.engine.runtime.session import Session
from calclint.engine.runtime.unknown import Unknown
from calclint.formulas.slabs.changes import (
    CURABLE_RULES,
    RANGE_RULES,
    SPAN_RULES,
    STUDS_RULE,
    UNJUDGED,
    Search,
    changed,
    worded,
)
from calclint.inputs.reading import LoadedPackage
from calclint.model import Slab
from calclint.results import Result, Suggestion, suggesting
from calclint.rules.catalog import topics
from calclint.rules.definitions import Rule, Topic
from calclint.rules.subjects import RunFacts

_FAMILIES = ("slab", "fire")
_ONE = Text("試算では、次の変更で成立します。", "On a trial, this passes:")
_SEVERAL = Text("試算では、次のいずれかで成立します。", "On a trial, any one of these passes:")
_REMAINS = Text("「{title}」の指摘は残ります。", 'The finding "{title}" remains.')
_UNCHECKED = Text("{title}は未検査になります。", '"{title}" is then not checked.')
_ONE_PANEL = with_workbook_form(
    Text("この区画だけ変えるには、slabs にその ID の項目を加えます。", "To change one panel, list its id under slabs."),
    Text(
        "この区画だけ変えるには、シート「スラブ」にその ID の行を加えます。",
        'To change one panel, add a row with its id to the sheet "Slabs".',
    ),
)


def with_remedies(
    loaded: LoadedPackage, rules: Sequence[Rule], results: Sequence[Result], language: Language
) -> list[Result]:
    """The results in their order, with suggestions on each standing failure that a change of the slab can cure."""
    waived: defaultdict[str, set[str]] = defaultdict(set)
    for result in results:
        if result.waived and result.subject.kind == "slab":
            waived[result.subject.id].add(result.rule)
    adviser = _Adviser(loaded, [rule for rule in rules if rule.built_in and rule.family in _FAMILIES], language)
    slabs, without_studs = {slab.id: slab for slab in loaded.package.slabs}, _without_studs(loaded, results)
    modelled = _modelled_slabs(loaded)

    def remedied(result: Result) -> Result:
        if result.rule not in CURABLE_RULES or result.outcome != "fail" or result.waived:
            return result
        name = result.subject.id
        suggestions = adviser.suggestions(slabs[name], frozenset(waived[name]), name in without_studs, name in modelled)
        if not suggestions:
            return result
        if len(suggestions) == 1 and _repeats(suggestions[0], result):
            return replace(result, suggestions=(*result.suggestions, *suggestions))
        opened = _with_more(result, [_SEVERAL if len(suggestions) > 1 else _ONE], language)
        # The row that the finding points at is that of the whole mark, whose other panels stay continuous.
        is_own = name in modelled and any("support" in dict(each.changes) for each in suggestions)
        where = _ONE_PANEL.for_workbook() if loaded.workbook else _ONE_PANEL
        return _with_more(suggesting(opened, suggestions, language), [where] if is_own else [], language)

    return [remedied(result) for result in results]


def _with_more(result: Result, more: Sequence[Text], language: Language) -> Result:
    return replace(result, fix=sentences([Text(result.fix, result.fix), *more]).pick(language))


def _repeats(suggestion: Suggestion, result: Result) -> bool:
    """Whether it sets only the field that the finding names, to the very value that its fix gives."""
    (path, value), *others = suggestion.changes
    shown = re.escape(figure(value) if isinstance(value, float) else str(value))
    is_named = re.search(rf"(?<![0-9,.-]){shown}(?![0-9,.]?[0-9])", result.fix) is not None
    return not others and not suggestion.text.endswith(("）。", ").")) and f"slabs.{path}" in result.fields and is_named


def _modelled_slabs(loaded: LoadedPackage) -> set[str]:
    """Those that come from a model, which alone draws them."""
    slabs = zip(loaded.package.slabs, loaded.tree.get("slabs") or (), strict=False)
    return {slab.id for slab, tree in slabs if isinstance(tree, ImportedMap) and slab.plan_mm}


def _without_studs(loaded: LoadedPackage, results: Sequence[Result]) -> set[str]:
    """The slabs that rest on a beam which lacks the studs of a long certified span."""
    lacking = {r.subject.id for r in results if r.rule == STUDS_RULE and r.is_finding and not r.waived}
    beams = [beam for beam in loaded.package.beams if beam.id in lacking]
    if any(not beam.slabs for beam in beams):
        return {slab.id for slab in loaded.package.slabs}
    return {name for beam in beams for name in beam.slabs}


class _Adviser:
    """A model has many panels of one design, and the same variants come up for each, so all are remembered."""

    def __init__(self, loaded: LoadedPackage, rules: Sequence[Rule], language: Language) -> None:
        self._of_span = Trial(loaded, [rule for rule in rules if rule.id in SPAN_RULES])
        self._of_the_rest = Trial(loaded, [rule for rule in rules if rule.id not in SPAN_RULES])
        self._session, self._language = Session(loaded.package, RunFacts()), language
        self._verdicts: dict[Hashable, list[TrialFinding]] = {}
        self._suggestions: dict[Hashable, list[Suggestion]] = {}

    def suggestions(self, slab: Slab, waived: frozenset[str], lacks_studs: bool, in_model: bool) -> list[Suggestion]:
        slab = _design_of(slab)
        if (key := (_key(slab), waived, lacks_studs, in_model)) not in self._suggestions:
            # What no change of size can cure, such as a missing drawing, has its own finding.
            accepted = waived | ({verdict.rule.id for verdict in self._tried(self._of_the_rest, slab)} - CURABLE_RULES)
            search = Search(slab, partial(self._faults, accepted))
            found = search.least_changes(lacks_studs=lacks_studs)
            found = [changes for changes in found if not self._out_of_range(changed(slab, changes), waived)] or found
            suggestions = self._suggestions[key] = []
            for number, changes in enumerate(found, 1):
                drawbacks = sentences(self._drawbacks(slab, changed(slab, changes), waived))
                text = _sentence(worded(slab, changes, in_model=in_model), drawbacks, number if found[1:] else None)
                suggestions.append(Suggestion(text.pick(self._language), tuple(changes.items())))
        return self._suggestions[key]

    def _drawbacks(self, slab: Slab, variant: Slab, waived: frozenset[str]) -> Iterator[Text]:
        """What a change that passes still leaves: a finding on the section's range, or a topic with no verdict."""
        yield from (_REMAINS.fill(title=rule.title) for rule in self._out_of_range(variant, waived))
        for topic in topics():
            if self._can_judge(topic, slab) and not self._can_judge(topic, variant):
                yield _UNCHECKED.fill(title=topic.title)

    def _out_of_range(self, slab: Slab, waived: frozenset[str]) -> list[Rule]:
        verdicts = self._tried(self._of_the_rest, slab)
        return [each.rule for each in verdicts if each.outcome == "fail" and each.rule.id in RANGE_RULES - waived]

    def _can_judge(self, topic: Topic, slab: Slab) -> bool:
        wants = (wanted for concern in topic.concerns if concern.kind == "slab" for wanted in concern.wants)
        values = (program().expression(wanted, "slab").run(self._session, slab) for wanted in wants)
        return Unknown not in map(type, values)

    def _faults(self, accepted: frozenset[str], variant: Slab) -> frozenset[str]:
        """Most variants fail on their span, which spares them the other rules."""
        for trial in (self._of_span, self._of_the_rest):
            if verdicts := [verdict for verdict in self._tried(trial, variant) if verdict.rule.id not in accepted]:
                return frozenset(verdict.rule.id if verdict.outcome == "fail" else UNJUDGED for verdict in verdicts)
        return frozenset()

    def _tried(self, trial: Trial, slab: Slab) -> list[TrialFinding]:
        if (key := (trial, _key(slab))) not in self._verdicts:
            self._verdicts[key] = trial.findings("slab", slab)
        return self._verdicts[key]


def _sentence(words: Text, drawbacks: Text, number: int | None) -> Text:
    return Text("{label}{words}{but}。", "{label}{words}{but}.").fill(
        label=Text(f"案 {number}: ", f"({number}) ") if number else "",
        words=Text(words.ja, words.en[0].upper() + words.en[1:]),
        but=Text(f"（{drawbacks.ja[:-1]}）", f" ({drawbacks.en[:-1]})") if drawbacks.ja else "",
    )


def _design_of(slab: Slab) -> Slab:
    """The slab without what tells its panel from the next."""
    blank = dict.fromkeys(("mark", "storey", "ref", "note")) | {"id": "", "plan_mm": [], "openings": [], "extra": {}}
    return slab.model_copy(update=blank | {"deck_angle_deg": None if slab.deck_angle_deg is None else 0.0})


def _key(slab: Slab) -> Hashable:
    return tuple(tuple(value) if isinstance(value, list | dict) else value for value in vars(slab).values())
