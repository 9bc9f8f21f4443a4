"""The operations that compiled rules run on, each aware of unknown values."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from fnmatch import fnmatchcase
from functools import cache
from itertools import chain, islice
from types import NoneType
from typing import Any, NamedTuple, get_args, get_type_hints

from calclint.core.problems import InputError
from calclint.engine.runtime.unknown import BEYOND_FORMULA, Unknown, absent, need_either, unknown_among
from calclint.formulas.tables import OutOfRange

# Limits compare exactly, but for floating-point noise.
_NOISE = 1e-9
_COLLECTIONS = (list, tuple, frozenset, dict)


class Doubtful(list[Any]):
    """A list with an unknown item, whose length is therefore unknown too."""


def sealed(items: list[Any]) -> list[Any]:
    for item in items:
        if type(item) is Unknown:
            return Doubtful(items)
    return items


def greater(left: Any, right: Any) -> Any:
    excess = left - right
    if type(excess) is Unknown or math.isnan(excess):
        return _untold(excess)
    return excess > 0 and excess >= _NOISE * abs(right)


def at_least(left: Any, right: Any) -> Any:
    excess = left - right
    if type(excess) is Unknown or math.isnan(excess):
        return _untold(excess)
    return excess >= 0 or -excess <= _NOISE * abs(right) < math.inf


def same_number(left: Any, right: Any) -> Any:
    excess = left - right
    if type(excess) is Unknown or math.isnan(excess):
        return _untold(excess)
    return abs(excess) <= _NOISE * abs(right) < math.inf


def _untold(excess: Any) -> Unknown:
    return excess if type(excess) is Unknown else Unknown()


def same_value(left: Any, right: Any) -> Any:
    """Equality where a side is an `extra` value, which may be the number 12 where the rule says "12"."""
    if type(left) is Unknown or type(right) is Unknown:
        return left == right
    if isinstance(left, float) and isinstance(right, float):
        return same_number(left, right)
    return as_text(left) == as_text(right)


def as_text(value: Any) -> Any:
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.15g}" if isinstance(value, float | int) else value


def is_known(value: Any) -> bool:
    return type(value) is not Unknown


def is_stated(field: Any) -> Any:
    """A list or a set of extra values is stated if it is not empty."""
    if type(field) is Unknown:
        return field
    return bool(field) if isinstance(field, _COLLECTIONS) else field is not None


def negated(truth: Any) -> Any:
    return truth if type(truth) is Unknown else not truth


def both(left: Any, right: Any) -> Any:
    if left is False or right is False:
        return False
    return right if left is True else left if right is True else need_either(left, right)


def either(left: Any, right: Any) -> Any:
    if left is True or right is True:
        return True
    return right if left is False else left if right is False else need_either(left, right)


def contains(item: Any, items: Any) -> Any:
    if type(items) is frozenset:
        return item if type(item) is Unknown else item in items
    found = False
    for other in items:
        if (found := either(found, same_value(item, other))) is True:
            break
    return found


def call(function: Callable[..., Any], *arguments: Any) -> Any:
    """Apply a function of the language itself. What arithmetic leaves undefined, such as √−1, is out of scope."""
    if (unknown := unknown_among(arguments)) is not None:
        return unknown
    try:
        result = function(*arguments)
    except (OverflowError, ValueError):
        return Unknown()
    if type(result) is float and not math.isfinite(result):
        return Unknown()
    return float(result) if type(result) is int else result


class FormulaError(Exception):
    """A formula or a table went wrong in a way that it does not declare, so nothing that rests on it can be trusted."""

    def __init__(self, formula: Callable[..., Any], arguments: Sequence[Any], fault: str) -> None:
        shown = (repr(each) if isinstance(each, str | float) else type(each).__name__ for each in arguments)
        self.call, self.fault = f"{formula.__name__}({', '.join(shown)})", fault
        super().__init__(f"{self.call}: {fault}")


def apply_formula(formula: Callable[..., Any], *arguments: Any) -> Any:
    """It never sees an unknown. Only an OutOfRange, or a None that it declares, is out of scope."""
    for argument in arguments:
        if type(argument) is Unknown or type(argument) is Doubtful:
            return unknown_among(chain(arguments, *(each for each in arguments if type(each) is Doubtful)))
    try:
        result = formula(*arguments)
    except OutOfRange as outside:
        return Unknown(why=outside.reason or BEYOND_FORMULA)
    except (MemoryError, InputError):
        raise
    except Exception as error:
        raise FormulaError(formula, arguments, f"{type(error).__name__}: {error}") from error
    if result is None and _may_give_none(formula):
        return Unknown()
    if result is None or type(result) is complex or (type(result) is float and not math.isfinite(result)):
        raise FormulaError(formula, arguments, str(result))
    return float(result) if type(result) is int else result


@cache
def _may_give_none(formula: Callable[..., Any]) -> bool:
    return NoneType in get_args(get_type_hints(formula).get("return"))


def divide(left: Any, right: Any) -> Any:
    if type(left) is Unknown or type(right) is Unknown:
        return left * right
    return left / right if right else Unknown()


def over(function: Callable[[Sequence[float]], float], items: Any) -> Any:
    """`min`, `max` or `sum` of a list."""
    return call(function, items) if type(items) is not Doubtful else unknown_among(items)


def length(items: Any) -> Any:
    return unknown_among(items) if type(items) is Doubtful or type(items) is Unknown else float(len(items))


def item_at(items: Any, index: int) -> Any:
    return items if type(items) is Unknown else items[index] if items else Unknown()


def extra_value(extra: Any, holder: object, key: str, path: str) -> Any:
    value = extra if type(extra) is Unknown else extra.get(key)
    return absent(holder, path) if value is None else float(value) if type(value) is int else value


def expecting(kind: type, value: Any, holder: object, path: str) -> Any:
    """An `extra` value of the wrong kind is as good as absent."""
    if isinstance(value, kind) or type(value) is Unknown:
        return value
    return absent(holder, path) if path else Unknown()


def guarded(outside: Unknown, condition: Any, value: Any) -> Any:
    """`value`, if the scope condition holds."""
    if condition is True:
        return value
    if condition is False:
        return outside
    return need_either(condition, value) if type(value) is Unknown else condition


def having(indexes: dict[Any, Any], items: Any, name: str, value: Any) -> Any:
    """The elements whose field `name` is `value`, through an index so that no rule is quadratic."""
    if (unknown := unknown_among((items, value))) is not None:
        return Doubtful([unknown])
    if (id(items), name) not in indexes:
        index = indexes[id(items), name] = defaultdict(list)
        for item in items:
            index[getattr(item, name)].append(item)
    return indexes[id(items), name].get(value, ())


class Peers(NamedTuple):
    """The other elements with the same keys."""

    size: float
    differing: float
    """How many have another value than this element's."""
    unanimous: bool
    value: float | None
    """The value that they all share."""


class PeerEntry(NamedTuple):
    value: Any
    keys: tuple[Any, ...]

    @property
    def unknown(self) -> Unknown | None:
        return unknown_among((self.value, *self.keys))


class PeerIndex:
    def __init__(self) -> None:
        self._counts: defaultdict[tuple[Any, ...], Counter[float]] = defaultdict(Counter)
        self._sizes: Counter[tuple[Any, ...]] = Counter()

    def add(self, entry: PeerEntry, elements: int) -> None:
        if elements and entry.unknown is None:
            self._counts[entry.keys][entry.value] += elements
            self._sizes[entry.keys] += elements

    def others(self, entry: PeerEntry, listed: PeerEntry) -> Peers | Unknown:
        """`listed` is what was added for this element: its `entry`, unless it is an alternative."""
        if (unknown := entry.unknown) is not None:
            return unknown
        counts = self._counts[entry.keys]
        own = Counter([listed.value] if listed.unknown is None and listed.keys == entry.keys else [])
        size = self._sizes[entry.keys] - own.total()
        differing = size - (counts[entry.value] - own[entry.value])
        values = list(islice((value for value, count in counts.items() if count > own[value]), 2))
        shared = None if len(values) != 1 else values[0] if differing else entry.value
        return Peers(float(size), float(differing), shared is not None, shared)


def _last_digit(figure: float) -> float:
    return float(getattr(figure, "last_digit", 0.0))


def _ceiling(number: float) -> float:
    return float(math.ceil(number - _NOISE * abs(number)))


def _floor(number: float) -> float:
    return float(math.floor(number + _NOISE * abs(number)))


def _clamp(number: float, low: float, high: float) -> float:
    return min(max(number, low), high)


def _matches(text: str, pattern: str) -> bool:
    return fnmatchcase(text, pattern)


# Name in a rule: (function, kinds of its arguments, kind of its result).
PLAIN_FUNCTIONS: dict[str, tuple[Callable[..., Any], tuple[str, ...], str]] = {
    "abs": (abs, ("number",), "number"),
    "sqrt": (math.sqrt, ("number",), "number"),
    "ceil": (_ceiling, ("number",), "number"),
    "floor": (_floor, ("number",), "number"),
    "clamp": (_clamp, ("number", "number", "number"), "number"),
    "last_digit": (_last_digit, ("number",), "number"),
    "matches": (_matches, ("text", "text"), "flag"),
}
