"""Groups the subjects that a rule cannot tell apart, so that each group is judged once.

A building has thousands of members but few kinds of them, and most rules read only a few fields.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, islice, repeat
from operator import is_not, itemgetter
from typing import Any, TypeVar

from pydantic import BaseModel

from calclint.engine.compile.function import field_key

_AS_THEY_ARE = frozenset([str, float, int, bool, type(None)])
_T = TypeVar("_T")


class _Group:
    """Some of the subjects, with each way in which they have been divided. Rules share these."""

    __slots__ = ("by_field", "positions")

    def __init__(self, positions: list[int]) -> None:
        self.positions = positions
        self.by_field: dict[str, Sequence[_Group]] = {}


class Alike:
    def __init__(self, subjects: Sequence[Any], model: type[BaseModel]) -> None:
        self.subjects, self._model = subjects, model
        self._columns: dict[str, Sequence[Hashable]] = {}
        self._all = _Group(list(range(len(subjects))))

    @cached_property
    def _values(self) -> dict[str, Sequence[Any]]:
        return _by_field(self.subjects, self._model)

    @cached_property
    def _names(self) -> dict[str, str]:
        return {field_key(self._model, name): name for name in self._model.model_fields}

    def each(self, run: Callable[[Any], _T], reads: dict[str, None]) -> Iterator[tuple[list[int], _T]]:
        """What `run` gives for each group of subjects, with their positions. It adds the fields it reads to `reads`.

        It is run on one subject. Those that agree in every field that this run read would take the same course.
        """
        waiting, names = [self._all] if self.subjects else [], self._names
        while waiting:
            group = waiting.pop()
            reads.clear()
            value = run(self.subjects[group.positions[0]])
            for name in [names[key] for key in reads if key in names] if len(group.positions) > 1 else ():
                if (parts := group.by_field.get(name)) is None:
                    parts = group.by_field[name] = self._divided(group, name)
                if parts:
                    group = parts[0]
                    waiting += parts[1:]
            yield group.positions, value

    def split(self, positions: list[int], reads: frozenset[tuple[type, str]]) -> list[list[int]]:
        """The positions, gathered where the subjects agree in every field of theirs among `reads`."""
        columns = list(filter(None, (self._column(name) for model, name in reads if model is self._model)))
        parts = defaultdict(list)
        for position in positions:
            parts[tuple([column[position] for column in columns])].append(position)
        return list(parts.values())

    def _divided(self, group: _Group, name: str) -> Sequence[_Group]:
        """Empty where the group agrees in that field. The first part holds the group's first subject."""
        if len(group.positions) == 1 or not (column := self._column(name)):
            return ()
        parts = defaultdict(list)
        for position in group.positions:
            parts[column[position]].append(position)
        return list(map(_Group, parts.values())) if len(parts) > 1 else ()

    def _column(self, name: str) -> Sequence[Hashable]:
        if name not in self._columns:
            self._columns[name] = _if_varying(_keys(self._values[name]))
        return self._columns[name]


def _by_field(instances: Iterable[BaseModel], model: type[BaseModel]) -> dict[str, Sequence[Any]]:
    """Each field's values. All are taken in one visit to each instance, since thousands do not fit in the cache."""
    names, values = list(model.model_fields), list[Any]()
    for row in map(itemgetter(*names), map(vars, instances)):
        values += row
    return {name: values[position :: len(names)] for position, name in enumerate(names)}


def _if_varying(keys: Sequence[Any]) -> Sequence[Any]:
    """A column that is the same throughout tells nothing apart, so it is left empty."""
    return keys if keys.count(keys[0]) < len(keys) else []


def _keys(values: Sequence[Any]) -> Sequence[Any]:
    """A hashable stand-in for each value. Nested values are taken a column at a time, which keeps the loops in C."""
    kinds = set(map(type, values))
    if kinds <= _AS_THEY_ARE:
        return values
    if not any(map(is_not, values, repeat(values[0]))) or (kinds in ({list}, {dict}) and not any(values)):
        return [None] * len(values)
    if kinds == {list}:
        flat = _keys(list(chain.from_iterable(values)))
        if set(map(len, values)) == {1}:
            return flat
        items = iter(flat)
        return _numbered(tuple(islice(items, size)) if size != 1 else (next(items),) for size in map(len, values))
    if len(kinds) == 1 and isinstance(values[0], BaseModel):
        distinct = dict(zip(map(id, values), values, strict=True))
        columns = (_if_varying(_keys(column)) for column in _by_field(distinct.values(), type(values[0])).values())
        rows = zip(repeat(None, len(distinct)), *filter(None, columns), strict=True)
        keys = dict(zip(distinct, _numbered(rows), strict=True))
        return list(map(keys.__getitem__, map(id, values)))
    # A stated 3.5 is not a stated 3.50, and under `extra` true is not 1.
    return [(repr(value), getattr(value, "last_digit", None)) for value in values]


def _numbered(keys: Iterable[Hashable]) -> list[int]:
    """A number for each different key, since a tuple's hash is computed again each time that it is used."""
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(key, len(numbers)) for key in keys]
