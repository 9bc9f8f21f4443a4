"""Reads JSON into a tree with positions. As in YAML, every scalar stays the text that was typed, or None for null.

The standard library parses it but keeps no positions, so an object or array finds its own when first asked for them.
"""

import json
import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate
from typing import Any

from calclint.core import limits
from calclint.core.location import Location
from calclint.core.problems import InputError, Problem
from calclint.core.text import Text
from calclint.core.tree import Map, Seq
from calclint.inputs.syntax.syntax_errors import duplicate_key, explained

_STRING = r'"(?:[^"\\\n]++|\\.)*+"?'
_BETWEEN_VALUES = re.compile(r"[\s,:]*+")
_MOST_VALUES_PER_ELEMENT = 30
_BLOCK = 1024
_CHECK_PUNCTUATION = Text(
    "引用符、括弧、カンマを確認してください。最後の要素の後のカンマとコメントは書けません。",
    "Check the quotation marks, brackets and commas. JSON allows no trailing comma and no comments.",
)


def read_json(text: str, file: str) -> tuple[Any, list[Problem]]:
    """The document, and the problems that leave it readable. Raises InputError for the rest."""
    if "\u3000" in text:
        text = re.sub(f"({_STRING})|\u3000", lambda found: found[1] or " ", text)
    # The library cannot be stopped at a limit, so a file that is far beyond it is refused unread.
    limits.ELEMENTS.enforce(text.count(",") // _MOST_VALUES_PER_ELEMENT, Location(file))
    parser = _JsonParser(_JsonText(text, file))
    return parser.document(), parser.problems()


class _JsonText:
    """Finds where values stand in sound JSON."""

    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text, file
        # Reads a value only to find its end, and `len` is the cheapest way to drop each part.
        self._skipper = json.JSONDecoder(object_pairs_hook=len, parse_int=len, parse_float=len)
        self._walked: dict[int, tuple[list[tuple[Any, int]], int]] = {}

    def next_value(self, offset: int) -> int:
        found = _BETWEEN_VALUES.match(self.text, offset)
        return found.end() if found else offset

    def items(self, start: int) -> Iterator[tuple[Any, int]]:
        """What stands directly within the bracket at `start`, keys and values alike, each with its offset."""
        if start not in self._walked:
            items, offset = [], self.next_value(start + 1)
            while self.text[offset] not in "]}":
                value, end = self._skipped(offset)
                items.append((value, offset))
                offset = self.next_value(end)
            self._walked[start] = items, offset + 1
        return iter(self._walked[start][0])

    def _skipped(self, offset: int) -> tuple[Any, int]:
        """A value and its end. An array is walked instead, so that a long one is not read again for its items."""
        if self.text[offset] != "[":
            return self._skipper.raw_decode(self.text, offset)
        self.items(offset)
        return None, self._walked[offset][1]

    def members(self, start: int) -> Iterator[tuple[str, int, int]]:
        """Each key of the object at `start`, with its offset and that of its value."""
        items = self.items(start)
        return ((key, at, value_at) for (key, at), (_, value_at) in zip(items, items, strict=True))

    @cached_property
    def _lines_before(self) -> list[int]:
        """For each block of the text, how many lines end before it."""
        starts = range(0, len(self.text), _BLOCK)
        return [0, *accumulate(self.text.count("\n", start, start + _BLOCK) for start in starts)]

    def line_of(self, offset: int) -> int:
        block = offset // _BLOCK
        return self._lines_before[block] + self.text.count("\n", block * _BLOCK, offset)

    def column_of(self, offset: int) -> int:
        # The line began in this block or at its edge, or else in the last one before it in which a line ended.
        block = offset // _BLOCK
        if (line_end := self.text.rfind("\n", block * _BLOCK, offset)) < 0:
            block = max(bisect_left(self._lines_before, self._lines_before[block]) - 1, 0)
            line_end = self.text.rfind("\n", block * _BLOCK, min((block + 1) * _BLOCK, offset))
        return offset - line_end - 1

    def location(self, offset: int) -> Location:
        return Location(self.file, self.line_of(offset) + 1, self.column_of(offset) + 1)


class _JsonMark:
    """A ParserMark that counts its line and column only if it is shown."""

    __slots__ = ("_offset", "_source")

    def __init__(self, source: _JsonText, offset: int) -> None:
        self._source, self._offset = source, offset

    @property
    def name(self) -> str:
        return self._source.file

    @property
    def line(self) -> int:
        return self._source.line_of(self._offset)

    @property
    def column(self) -> int:
        return self._source.column_of(self._offset)


class _Positioned:
    """Gives an object or array its `start`, `mark` and `marks` when each is first read."""

    source: _JsonText
    holder: "_Positioned | None"
    # Where each value within it starts, by the value's identity.
    offsets: dict[int, int]
    height: int

    def __getattr__(self, name: str) -> Any:
        if name == "start":
            self.start = self.holder.offsets[id(self)] if self.holder is not None else self.source.next_value(0)
        elif name == "mark":
            self.mark: Any = self.source.location(self.start)
        elif name in ("marks", "offsets"):
            self.find_contents()
        return object.__getattribute__(self, name)

    def find_contents(self) -> None:
        raise NotImplementedError


class _JsonObject(_Positioned, Map):
    __slots__ = ("height", "holder", "offsets", "source", "start")
    __init__ = dict.__init__

    def find_contents(self) -> None:
        self.marks, self.offsets = {}, {}
        for key, at, value_at in self.source.members(self.start):
            self.marks.setdefault(key, self.source.location(at))
            self.offsets.setdefault(id(self.get(key)), value_at)


class _JsonArray(_Positioned, Seq):
    __slots__ = ("height", "holder", "offsets", "source", "start")
    __init__ = list.__init__

    def find_contents(self) -> None:
        offsets = [offset for _, offset in self.source.items(self.start)]
        self.marks = [_JsonMark(self.source, offset) for offset in offsets]
        self.offsets = dict(zip(map(id, self), offsets, strict=True))


class _JsonParser:
    def __init__(self, source: _JsonText) -> None:
        self.source = source
        self.has_duplicates = self.has_non_numbers = False

    def document(self) -> Any:
        self._refuse_lone_surrogates()
        try:
            parsed = json.loads(
                self.source.text,
                object_pairs_hook=self._object,
                parse_int=str,
                parse_float=str,
                parse_constant=self._non_number,
            )
            return self._adopted(parsed, None)
        except json.JSONDecodeError as error:
            location = Location(self.source.file, error.lineno, error.colno)
            if "escape" in error.msg:
                raise InputError(_bad_escape(location)) from None
            message = Text("JSON として読めません（{why}）。", "This is not valid JSON ({why}).")
            raise InputError(Problem(message.fill(why=explained(error.msg)), _CHECK_PUNCTUATION, location)) from None
        except RecursionError:
            raise self._too_deep() from None

    def _object(self, pairs: list[tuple[str, Any]]) -> _JsonObject:
        mapping: _JsonObject = _JsonObject(pairs)
        mapping.source, mapping.height = self.source, 1
        if len(mapping) < len(pairs):
            self.has_duplicates = True
            mapping.update(reversed(pairs))
        for key, value in mapping.items():
            if type(value) is not str:
                mapping[key] = self._adopted(value, mapping)
        return mapping

    def _non_number(self, word: str) -> None:
        self.has_non_numbers = True

    def _adopted(self, value: Any, holder: _Positioned | None) -> Any:
        """A parsed value as the tree holds it."""
        if type(value) is list:
            value = _JsonArray(value)
            value.source, value.height = self.source, 1
            for index, item in enumerate(value):
                if type(item) is not str:
                    value[index] = self._adopted(item, value)
        elif type(value) is not _JsonObject:
            return json.dumps(value) if type(value) is bool else value
        if len(value) > limits.ELEMENTS.most:
            raise limits.ELEMENTS.exceeded(Location(self.source.file))
        if value.height > limits.NESTING.most:
            raise self._too_deep()
        value.holder = holder
        if holder is not None and value.height >= holder.height:
            holder.height = value.height + 1
        return value

    def problems(self) -> list[Problem]:
        """Repeated keys, and NaN and its like. The parse has told whether there are any."""
        problems: list[Problem] = []
        if not (self.has_duplicates or self.has_non_numbers):
            return problems
        keys: list[dict[str, Location]] = []
        for found in re.finditer(rf"({_STRING})(\s*+:)?|[{{}}]|(NaN|-?Infinity)", self.source.text):
            location = self.source.location(found.start())
            if found[0] == "{":
                keys.append({})
            elif found[0] == "}":
                keys.pop()
            elif found[3]:
                problems.append(_not_a_number(location))
            elif found[2] and (first := keys[-1].setdefault(key := json.loads(found[1]), location)) != location:
                problems.append(duplicate_key(key, first, location))
            limits.ELEMENTS.enforce(len(problems), location)
        return problems

    def _too_deep(self) -> InputError:
        depth = offset = 0
        for found in re.finditer(rf"{_STRING}|([\[{{])|([\]}}])", self.source.text):
            depth, offset = depth + bool(found[1]) - bool(found[2]), found.start()
            if depth > limits.NESTING.most:
                break
        return limits.NESTING.exceeded(self.source.location(offset))

    def _refuse_lone_surrogates(self) -> None:
        """Half of a surrogate pair could never be printed."""
        for found in re.finditer(r"\\(?i:ud[89ab]..\\ud[c-f]..|(ud[89a-f])|.)", self.source.text):
            if found[1]:
                raise InputError(_bad_escape(self.source.location(found.start())))


def _bad_escape(location: Location) -> Problem:
    message = Text("文字列の中の「\\」の使い方が正しくありません。", 'A string has a "\\" that is not a valid escape.')
    remedy = Text("パスの区切りは「/」か「\\\\」で書いてください。", 'In a path, write "/" or "\\\\".')
    return Problem(message, remedy, location)


def _not_a_number(location: Location) -> Problem:
    message = Text("NaN や Infinity は数値ではありません。", "NaN or Infinity is not a number.")
    remedy = Text("数値を書くか、値がなければ null にしてください。", "Write a number, or null if there is none.")
    return Problem(message, remedy, location)
