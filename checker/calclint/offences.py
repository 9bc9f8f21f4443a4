"""What is wrong in a finding, in terms that outlive changes of language, layout and order."""

import ast
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from typing import Any

from calclint.baseline import Offence
from calclint.engine.compile.parser import parse
from calclint.engine.compile.program import program
from calclint.engine.compile.types import fields_of
from calclint.engine.explain.findings import Describer, Judged
from calclint.engine.runtime.session import Session
from calclint.engine.runtime.unknown import Unknown
from calclint.inputs.reading import LoadedPackage
from calclint.model import ELEMENT_LISTS, Package
from calclint.results import Result
from calclint.rules.definitions import Check, Rule
from calclint.rules.subjects import INPUT, SUBJECT_KINDS, RunFacts, alternatives_of, identity_of

_POSITION = re.compile(r"\[\d+\](?=\.|$)")
# The same work has already been done once within the rule's budget.
_UNLIMITED_STEPS = 1 << 62


def offences_of(
    loaded: LoadedPackage, rules: Iterable[Rule], facts: RunFacts, results: Sequence[Result]
) -> list[tuple[Offence, ...]]:
    """For each result, an entry for every connector, slab or opening at fault, where the result shows the worst.

    A rule stops reading at the first item that settles it, so the findings are worked again on a sorted copy.
    """
    if not any(result.is_finding for result in results):
        return [() for _ in results]
    package = _sorted_copy(loaded.package)
    session = Session(package, facts)
    session.steps_left = _UNLIMITED_STEPS
    describer = Describer(loaded._replace(package=package), session, "en")
    by_id = {rule.id: rule for rule in rules}
    subjects = {
        (kind, element.id): (position, element)
        for kind in {result.subject.kind for result in results} - {INPUT}
        for position, element in enumerate(SUBJECT_KINDS[kind].elements(package))
    }

    def entries(result: Result) -> tuple[Offence, ...]:
        rule, kind = by_id[result.rule], result.subject.kind
        if kind == INPUT:
            return (Offence(rule.id, kind, result.subject.id),)
        check = next(check for check in rule.checks if check.name == result.check)
        position, element = subjects[kind, result.subject.id]
        # Where the rule may not apply, a value that grows worse is new, and so is learning that it does apply.
        blank = Offence(rule.id, kind, result.subject.identity or result.subject.id, reason=result.reason)
        compiled = program().compiled(rule, check, kind)
        variants = [("", element), *alternatives_of(element)]
        judged = (
            one
            for name, each in variants
            for one in _cases(session, Judged(rule, compiled, position, each, name, "fail", (), None))
        )
        # A house rule that depends on order may find nothing in the copy.
        cases = [case for one in judged for case in describer.results(one, [position])] or [result]
        found = (_entry(blank, check, element, case) for case in cases)
        # An entry of one check must not excuse another check of the same rule.
        own = (f"check={check.name}",) if check.name else ()
        return tuple(entry._replace(values=tuple(sorted((*entry.values, *own)))) for entry in found)

    return [entries(result) if result.is_finding else () for result in results]


def _cases(session: Session, blank: Judged) -> Iterator[Judged]:
    compiled, element = blank.compiled, blank.element
    if isinstance(applies := compiled.condition.run(session, element), Unknown):
        yield blank._replace(outcome="unknown", unknown=applies)
    for case in compiled.selector.function.run(session, element) if applies is not False else ():
        verdict = compiled.judge.run(session, element, *case)
        if verdict is False:
            yield blank._replace(cases=[case])
        elif verdict is not True:
            yield blank._replace(outcome="unknown", unknown=verdict)


def _entry(blank: Offence, check: Check, element: Any, result: Result) -> Offence:
    if result.outcome == "unknown":
        missing = {_POSITION.sub("", path) for path in result.missing}
        return blank._replace(reason=result.reason, missing=tuple(sorted(missing)))
    actual, limit = result.values.get("actual"), result.values.get("limit")
    if isinstance(actual, float) and isinstance(limit, float):
        blank = blank._replace(actual=float(_written(actual)), limit=float(_written(limit)))
        if not _has_several_conditions(check):
            return blank
    read = [item for item in result.evidence if item[0] != "id"]
    if blank.kind in ("statement", "waiver"):
        # Its name says the rest of what it holds, and the members that it is held against are not its own.
        read = [item for item in read if item[0].startswith("extra")]
    else:
        read += _passed_over(check, element, result)
    return blank._replace(values=tuple(sorted({f"{path}={_written(value)}" for path, value in read})))


def _passed_over(check: Check, element: Any, result: Result) -> Iterator[tuple[str, Any]]:
    """Values that may be at fault too, though the rule had already failed before it came to them."""
    paths = [field.partition(".")[2] for field in result.fields]
    parts = _part_lists(element.__class__)
    if check.each:
        paths = [path for path in paths if not path.startswith(parts)]
    else:
        paths += (f"{name}.{path}" for name in parts for path, _ in result.evidence)
    for path in paths:
        found = [element]
        for step in path.split("."):
            values = (getattr(holder, step, None) for holder in found)
            found = [item for value in values for item in (value if isinstance(value, list) else [value])]
        yield from ((path, value) for value in found if isinstance(value, str | float | int))


def _has_several_conditions(check: Check) -> bool:
    """Then `actual` and `limit` may be about a condition that is met."""
    node = parse(check.require)
    return isinstance(node, ast.BoolOp) and isinstance(node.op, ast.And)


def _written(value: object) -> str:
    """The last digits of a figure differ between machines."""
    return f"{value:.9g}" if isinstance(value, float) else str(value)


@cache
def _part_lists(model: type) -> tuple[str, ...]:
    """The fields that hold a list of parts, such as a beam's connectors."""
    return tuple(name for name, field in fields_of(model).items() if field.type.item and field.type.item.is_model)


def _sorted_copy(package: Package) -> Package:
    lists = {}
    for kind, entry in ELEMENT_LISTS.items():
        unordered = (*_part_lists(entry.model), *entry.refers)
        elements = (_with_sorted(element, unordered) for element in getattr(package, entry.name))
        lists[entry.name] = sorted(elements, key=partial(identity_of, kind))
    return package.model_copy(update=lists)


def _with_sorted(element: Any, names: Sequence[str]) -> Any:
    values = ((name, getattr(element, name)) for name in names)
    parts = {name: sorted(value, key=repr) for name, value in values if isinstance(value, list) and value[1:]}
    return element.model_copy(update=parts) if parts else element
