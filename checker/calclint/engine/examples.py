"""Runs the examples that a rule file carries."""

import math
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple, cast

from calclint.core.files import decode, read_bytes
from calclint.core.location import Location
from calclint.core.problems import InputError, Problem
from calclint.core.text import Language, Text, listed
from calclint.core.tree import Map, Seq, location_of
from calclint.engine.compile.program import program
from calclint.engine.evaluate import evaluate
from calclint.inputs.layers import copied
from calclint.inputs.load import package_from_tree
from calclint.inputs.reading import Discrepancy, LoadedPackage, Reading
from calclint.inputs.syntax.yaml_tree import read_yaml
from calclint.results import EVERY_OUTCOME, Result
from calclint.rules.definitions import Rule, text_from
from calclint.rules.subjects import INPUT, SUBJECT_KINDS, RunFacts

# Expected figures are written to three or four digits.
_USUAL_PERCENT = 0.1
_LISTS = {kind.list_name for kind in SUBJECT_KINDS.values() if kind.list_name}


class Example(NamedTuple):
    """`entry` is one item of a rule's `examples`, and `given` what all of them share."""

    entry: Map
    given: Map
    check: str = ""

    @property
    def location(self) -> Location:
        return location_of(self.entry.mark)

    @property
    def expected(self) -> str:
        return str(self.entry["expect"])

    def load(self) -> LoadedPackage:
        """Raises InputError if the example is not a sound package."""
        parts = _merged(self.given, self.entry)
        tree = Map(self.entry.mark)
        tree.put("format", "1", tree.mark)
        for name, value in parts.items():
            if name in _LISTS or name == "project":
                tree.put(name, value, parts.marks[name])
        for name, kind in SUBJECT_KINDS.items():
            if kind.list_name and isinstance(parts.get(name), Map):
                tree.put(kind.list_name, _with_first(parts[name], name, tree.get(kind.list_name)), parts.marks[name])
        reading = Reading(self.location.file, Path(self.location.file).parent)
        # An example may describe nothing but its project.
        reading.screening = True
        return package_from_tree(tree, reading)._replace(screening=False)

    @property
    def facts(self) -> RunFacts:
        run = self.entry.get("run") or {}
        sets = (frozenset(run.get(name, ())) for name in RunFacts._fields[1:])
        return RunFacts(str(run.get("screening")).lower() == "true", *sets)

    def result(self, rule: Rule, language: Language = "en", loaded: LoadedPackage | None = None) -> Result:
        """The result of the example's own check for its subject, which is the first element of its kind."""
        loaded = loaded or self.load()
        rule = replace(rule, checks=tuple(check for check in rule.checks if check.name == self.check))
        kinds = rule.checks[0].kinds if rule.checks else (INPUT,)
        kind = next((kind for parts in (self.entry, self.given) for kind in kinds if kind in parts), kinds[0])
        if typed := self.entry.get(INPUT):
            problem = Problem(text_from(typed["message"]), text_from(typed.get("fix") or ""), self.location)
            loaded = loaded._replace(discrepancies=[Discrepancy(cast(Any, rule.reports), typed["id"], problem)])
        results = evaluate(loaded, [rule], language, EVERY_OUTCOME, self.facts).results
        if (found := next((result for result in results if result.subject.kind == kind), None)) is None:
            message = Text("例に {kind} がありません。", "The example has no {kind}.").fill(kind=kind)
            remedy = Text("「{kind}: {{…}}」を書いてください。", 'Add "{kind}: {{…}}".').fill(kind=kind)
            raise InputError(Problem(message, remedy, self.location))
        return found


def examples_of(rule: Rule) -> list[Example]:
    """Read from the rule's file when asked for, since a check never needs them."""
    examples = []
    for check, path in ({"": rule.path} | {check.name: check.path for check in rule.checks}).items():
        name = str(path)
        tree, _ = read_yaml(decode(read_bytes(path, name), name), name)
        examples += [Example(entry, tree.get("given") or Map(tree.mark), check) for entry in tree.get("examples") or ()]
    return examples


def rule_problems(rule: Rule) -> list[Problem]:
    """Without both a pass and a fail, the examples would hold for a check that never fires, or always does."""
    examples = examples_of(rule)
    problems = program().misspellings(rule)
    problems += (problem for example in examples for problem in example_problems(rule, example))
    shown = {(example.check, example.expected) for example in examples}
    for check in rule.checks:
        for outcome in (outcome for outcome in ("pass", "fail") if (check.name, outcome) not in shown):
            message = Text("{outcome} になる例がありません。", "There is no example of a {outcome}.")
            remedy = Text("examples に「expect: {outcome}」の例を加えてください。", 'Add one with "expect: {outcome}".')
            place = Location(str(check.path), 1, 1)
            problems.append(Problem(message.fill(outcome=outcome), remedy.fill(outcome=outcome), place))
    return list(dict.fromkeys(problems))


def example_problems(rule: Rule, example: Example) -> list[Problem]:
    """How the rule departs from what the example expects. Empty when the example holds."""
    try:
        result = example.result(rule)
    except InputError as error:
        return list(error.problems)
    remedy = Text("ルールか例のどちらかを直してください。", "Correct either the rule or the example.")
    return [Problem(message, remedy, example.location) for message in differences(example, result)]


def differences(example: Example, result: Result) -> Iterator[Text]:
    wrong = Text("{what}は {wanted} のはずですが、{got} でした。", "Expected {what} {wanted}, but got {got}.")
    entry, outcome = example.entry, result.reason or result.outcome
    if outcome != example.expected:
        got = f"{outcome} ({', '.join(result.missing)})" if result.missing else outcome
        yield wrong.fill(what=Text("結果", "the outcome"), wanted=example.expected, got=got)
        return
    for name, wanted in (entry.get("values") or {}).items():
        if not _agrees(result.values.get(name), wanted, float(entry.get("within_percent") or _USUAL_PERCENT) / 100):
            yield wrong.fill(what=name, wanted=wanted, got=result.values.get(name, "-"))
    if "missing" in entry and sorted(entry["missing"]) != sorted(result.missing):
        yield wrong.fill(what="missing", wanted=listed(entry["missing"]), got=listed(result.missing))
    if entry.get("says") and entry["says"] not in (said := f"{result.message} {result.fix}"):
        yield wrong.fill(what=Text("文面", "the words"), wanted=f'"{entry["says"]}"', got=f'"{said}"')


def _agrees(value: Any, wanted: str, tolerance: float) -> bool:
    if not isinstance(value, float):
        return str(value).lower() == wanted.lower()
    try:
        return math.isclose(value, float(wanted), rel_tol=tolerance, abs_tol=1e-9)
    except ValueError:
        return False


def _merged(lower: Map, upper: Map) -> Map:
    """Maps merge by key, null removes a value, and lists are replaced."""
    result = copied(lower, upper.mark)
    for key, value in upper.items():
        nested = isinstance(value, Map) and isinstance(lower.get(key), Map)
        result.put(key, _merged(lower[key], value) if nested else value, upper.marks[key])
    return result


def _with_first(element: Map, default_id: str, others: Any) -> Seq:
    named = copied(element)
    if not named.get("id"):
        named.put("id", default_id, named.mark)
    elements = Seq(element.mark)
    elements.add(named, named.mark)
    for other, mark in zip(others, others.marks, strict=True) if isinstance(others, Seq) else ():
        elements.add(other, mark)
    return elements
