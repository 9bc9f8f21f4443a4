"""Markers for fields that hold more than one value."""

import math
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

from pydantic import BaseModel
from pydantic_core import CoreSchema, core_schema

from calclint.core.text import Text
from calclint.model.notation import NotationError, parse_quantity
from calclint.model.notation.refusals import unreadable
from calclint.model.notation.spelling import normalised
from calclint.model.notation.words import is_blank
from calclint.model.specs import BLANK_PATTERN, SCALAR_TYPES, FieldSpec, Schema, as_text

Shorthand = Callable[[str], Mapping[str, Any]]
_CANONICAL_NUMBER = r"-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]+)?(?:e[-+][0-9]+)?"
_FARTHEST_MM = 1e10
_TYPED = frozenset([str, type(None)])
_REMEMBERED = 4096


@cache
def empty(model: type[BaseModel]) -> Any:
    """The one instance that stands for an absent nested object."""
    return model.model_construct()


class Nested(FieldSpec):
    """An object within an element. With a `shorthand`, it may be written as one line of notation."""

    def __init__(self, *texts: str, model: type[BaseModel], shorthand: Shorthand | None = None) -> None:
        super().__init__(*texts)
        self.model = model
        self.shorthand = shorthand

    def read(self, value: Any) -> Any:
        """The object's fields, still to be validated."""
        if value is None or (isinstance(value, str) and is_blank(value)):
            return {}
        return dict(self.shorthand(value.strip())) if self.shorthand and isinstance(value, str) else value

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.read, handler(source))


class Items(FieldSpec):
    """A list of objects. With a `shorthand`, an item may be a line of notation and one item needs no brackets."""

    NONE = ("なし", "無し", "無", "不要", "none")

    def __init__(
        self, *texts: str, model: type[BaseModel], shorthand: Shorthand | None = None, separators: str = ""
    ) -> None:
        super().__init__(*texts)
        self.model = model
        self.shorthand = shorthand
        self.separators = separators
        self._known: dict[Any, Any] = {}

    def read(self, value: Any) -> Any:
        """The items, still to be validated."""
        if isinstance(value, list):
            return value
        if value is None or (isinstance(value, str) and (is_blank(value) or value.strip() in self.NONE)):
            return []
        if self.separators and isinstance(value, str):
            return [part for part in re.split(f"[{self.separators}]", value) if part.strip()]
        return [value] if self.separators and isinstance(value, Mapping) else value

    def read_item(self, item: Any) -> Any:
        return dict(self.shorthand(item.strip())) if self.shorthand and isinstance(item, str) else item

    def _validated(self, item: Any, validate: Callable[[Any], Any]) -> Any:
        """Thousands of beams repeat a few connectors, so typed ones are validated once and shared."""
        typed = isinstance(item, dict) and _TYPED.issuperset(map(type, item.values()))
        key = tuple(item.items()) if typed else item if type(item) is str else None
        if (found := self._known.get(key)) is None:
            found = validate(self.read_item(item))
            if key is not None and self.separators and len(self._known) < _REMEMBERED:
                self._known[key] = found
        return found

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        item = handler.generate_schema(self.model)
        if self.shorthand:
            item = core_schema.no_info_wrap_validator_function(self._validated, item)
        read = self.read if self.shorthand else self._plain_items
        return core_schema.no_info_before_validator_function(read, core_schema.list_schema(item))

    def _plain_items(self, value: Any) -> Any:
        """From a subclass of dict, pydantic learns that a field is absent by catching an exception."""
        if not isinstance(items := self.read(value), list):
            return items
        return [dict(item) if isinstance(item, dict) else item for item in items]


class Labels(FieldSpec):
    """A list of ids or paths, or one text with `separators` between them."""

    def __init__(self, *texts: str, separators: str = ",、，\n", default: tuple[str, ...] = ()) -> None:
        super().__init__(*texts)
        self.separators = separators
        self.default = default

    def read(self, value: Any) -> list[str]:
        if isinstance(value, list) and len(value) == 1 and type(value[0]) is str and (only := value[0].strip()):
            return [only]
        if not isinstance(value, list | tuple):
            text = as_text(value)
            if is_blank(text):
                return list(self.default)
            value = re.split(f"[{self.separators}]", text)
        return list(dict.fromkeys(filter(None, map(as_text, value))))

    def json_schema(self) -> Schema:
        return {"type": ["array", *SCALAR_TYPES], "items": {"type": SCALAR_TYPES}}


class Open(FieldSpec):
    """A mapping whose keys are checked elsewhere."""

    def read(self, value: Any) -> dict[str, Any]:
        if isinstance(value, Mapping):
            return dict(value)
        if not isinstance(value, list) and is_blank(as_text(value)):
            return {}
        raise not_a_mapping()

    def json_schema(self) -> Schema:
        return {"type": ["object", "string", "null"], "pattern": BLANK_PATTERN}


class Extras(Open):
    """The user's own values. Only the ordinary spelling of a number or flag becomes one, so that 010 stays text."""

    def read(self, value: Any) -> dict[str, Any]:
        extras = super().read(value)
        # {a:1}, without the space, is a key that has no value.
        if any(item is None and re.search("[:：]", str(key)) for key, item in extras.items()):
            raise not_a_mapping()
        return {str(key): _extra(text) for key, item in extras.items() if (text := as_text(item))}

    def json_schema(self) -> Schema:
        return super().json_schema() | {"additionalProperties": {"type": SCALAR_TYPES}}


def _extra(text: str) -> str | float | bool:
    if text.lower() in ("true", "false"):
        return text.lower() == "true"
    if re.fullmatch(_CANONICAL_NUMBER, text) and math.isfinite(number := float(text)):
        return number
    return text


class PlanPoints(FieldSpec):
    """Points on the plan, as pairs or as the text "x,y; x,y"."""

    unit = "mm"

    def __init__(self, *texts: str, fewest: int, most: int | None = None) -> None:
        super().__init__(*texts)
        self.fewest, self.most = fewest, most

    def read(self, value: Any) -> list[tuple[float, float]]:
        points = value
        if not isinstance(value, list | tuple):
            text = as_text(value)
            parts = [] if is_blank(text) else re.split("[;；\n]", text)
            points = [normalised(part).strip("()").split(",") for part in parts if part.strip()]
        if not points:
            return []
        if self.fewest <= len(points) <= (self.most or len(points)) and all(
            isinstance(point, list | tuple) and len(point) == 2 for point in points
        ):
            plan = [(_coordinate(x), _coordinate(y)) for x, y in points]
            if all(abs(x) < _FARTHEST_MM and abs(y) < _FARTHEST_MM for x, y in plan):
                return plan
        if self.most:
            raise unreadable(value, Text("両端の座標", "the coordinates of two ends"), "0,0; 6000,0")
        raise unreadable(value, Text("3 点以上の座標", "three or more points"), "0,0; 6000,0; 6000,3000; 0,3000")

    def json_schema(self) -> Schema:
        point = {"type": "array", "items": {"type": ["number", "string"]}, "minItems": 2, "maxItems": 2}
        schema = {"type": ["array", "string", "null"], "items": point}
        return schema | ({"maxItems": self.most} if self.most else {})


def _coordinate(value: Any) -> float:
    if type(value) is float:
        return value
    text = as_text(value)
    if text.isascii() and text.removeprefix("-").replace(".", "", 1).isdigit():
        return float(text)
    return float(parse_quantity(text, "mm"))


def not_a_mapping() -> NotationError:
    return NotationError(
        Text("ここには「項目名: 値」の組が必要です。", 'A set of "key: value" pairs is needed here.'),
        Text(
            "「{項目名: 値}」の形で書き、「:」の後に半角スペースを入れてください。",
            'Write it as "{key: value}", with a space after the colon.',
        ),
    )
