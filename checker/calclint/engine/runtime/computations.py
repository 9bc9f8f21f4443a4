"""Builds the computation for each form of expression from those of its parts, which run from left to right."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from calclint.engine.compile.function import SESSION, Callee, Computation, Frame, field_key
from calclint.engine.runtime.operations import PeerIndex, both, either, sealed
from calclint.engine.runtime.unknown import Unknown, absent

Loop = Callable[[Frame], Iterator[Any]]
"""Puts each item in the frame in turn, and yields whether it passes the filter: True or an Unknown."""


def constant(value: Any) -> Computation:
    return lambda frame: value


def applied(function: Callable[..., Any], *operands: Computation) -> Computation:
    match operands:
        case [only]:
            return lambda frame: function(only(frame))
        case [first, second]:
            return lambda frame: function(first(frame), second(frame))
    return lambda frame: function(*[operand(frame) for operand in operands])


def kept(offset: int, compute: Computation) -> Computation:
    def keep(frame: Frame) -> Any:
        frame[offset] = value = compute(frame)
        return value

    return keep


def noted(keys: Iterable[str], compute: Computation) -> Computation:
    """Also notes that the run depends on these fields."""
    fields = dict.fromkeys(keys)

    def note(frame: Frame) -> Any:
        frame[SESSION].reads.update(fields)
        return compute(frame)

    return note


def attribute(holder: Computation, name: str, key: str | None) -> Computation:
    """With a `key`, it notes that the run depends on this field."""
    if key is None:
        return lambda frame: getattr(holder(frame), name)

    def read(frame: Frame) -> Any:
        frame[SESSION].reads[key] = None
        return getattr(holder(frame), name)

    return read


def or_absent(field: Computation, holder: Computation | None, path: str) -> Computation:
    """With no `holder`, it is a property that a formula could not give, and not a field that the user could state."""

    def stated(frame: Frame) -> Any:
        value = field(frame)
        return value if value is not None else absent(holder(frame), path) if holder else Unknown()

    return stated


def connective(conjunction: bool, operands: Sequence[Computation]) -> Computation:
    """Three-valued `and` or `or`, which stops at the operand that decides it."""
    combine, decided = both if conjunction else either, not conjunction

    def connect(frame: Frame) -> Any:
        result = conjunction
        for operand in operands:
            if (truth := operand(frame)) is decided:
                return decided
            if truth is not conjunction:
                result = combine(result, truth)
        return result

    return connect


def choice(test: Computation, body: Computation, otherwise: Computation) -> Computation:
    def choose(frame: Frame) -> Any:
        truth = test(frame)
        return body(frame) if truth is True else otherwise(frame) if truth is False else truth

    return choose


def or_else(preferred: Computation, fallback: Computation) -> Computation:
    def known(frame: Frame) -> Any:
        value = preferred(frame)
        return fallback(frame) if type(value) is Unknown else value

    return known


def metered(items: Computation, steps_each: int) -> Computation:
    def spend(frame: Frame) -> Any:
        frame[SESSION].spend(found := items(frame), steps_each)
        return found

    return spend


def loop(items: Computation, offset: int, condition: Computation) -> Loop:
    def visit(frame: Frame) -> Iterator[Any]:
        for item in items(frame):
            frame[offset] = item
            if (passes := condition(frame)) is not False:
                # An unknown item may or may not be in the list at all.
                yield item if type(item) is Unknown else passes

    return visit


def collected(visit: Loop, item: Computation) -> Computation:
    def collect(frame: Frame) -> Any:
        found = []
        for passes in visit(frame):
            value = item(frame)
            found.append(value if passes is True else passes)
        return sealed(found)

    return collect


def any_of(visit: Loop, truth: Computation) -> Computation:
    def search(frame: Frame) -> Any:
        found = False
        for passes in visit(frame):
            if (sought := truth(frame)) is not False and (found := either(found, both(passes, sought))) is True:
                break
        return found

    return search


def cases(lists: Sequence[tuple[int, Computation]]) -> Computation:
    """Each choice of one item from each list. A list may depend on the items that were put at the earlier offsets."""

    def completions(frame: Frame, chosen: tuple[Any, ...] = ()) -> list[tuple[Any, ...]]:
        if len(chosen) == len(lists):
            return [chosen]
        found, (offset, items) = [], lists[len(chosen)]
        for item in items(frame):
            frame[offset] = item
            found += completions(frame, (*chosen, item))
        return found

    return completions


def called(callee: Callee, arguments: Sequence[Computation]) -> Computation:
    match arguments:
        case [only]:
            return lambda frame: (function := callee.function).body([frame[SESSION], only(frame), *function.blanks])
    return lambda frame: callee.function.run(frame[SESSION], *[argument(frame) for argument in arguments])


def cached(body: Computation, parameters: int) -> Computation:
    """Runs once for each set of arguments. Every call notes the fields that this run read."""

    def recall(frame: Frame) -> Any:
        session, arguments = frame[SESSION], frame[1 : parameters + 1]
        key = (body, *[each if isinstance(each, str) else id(each) for each in arguments])
        if (answer := session.memo.get(key)) is None:
            outer, session.reads = session.reads, {}
            value = body(frame)
            # The arguments are kept, so that no id is reused.
            answer = session.memo[key] = value, session.reads, arguments
            session.reads = outer
        session.reads.update(answer[1])
        return answer[0]

    return recall


def peers(
    key: object, kind: str, offset: int, entry: Computation, element: Computation, own_entry: Computation
) -> Computation:
    """The peers of `element`. `entry` is that of the element at `offset`, and is computed once for each `key`."""

    def entry_of(frame: Frame, peer: Any) -> Any:
        frame[offset] = peer
        return entry(frame)

    def find(frame: Frame) -> Any:
        session = frame[SESSION]
        population = session.populations[kind]
        if (index := session.memo.get(key)) is None:
            index, outer, session.reads = PeerIndex(), session.reads, {}
            for group, found in population.alike.each(partial(entry_of, frame), session.reads):
                index.add(found, population.subjects_among(group))
            session.reads, session.memo[key] = outer, index
        listed = own = own_entry(frame)
        if population.owners and type(subject := element(frame)) is not Unknown:
            # An alternative stands in for the subject whose id it has.
            session.reads[field_key(type(subject), "id")] = None
            listed = entry_of(frame, population.alike.subjects[population.positions[subject.id]])
        return index.others(own, listed)

    return find
