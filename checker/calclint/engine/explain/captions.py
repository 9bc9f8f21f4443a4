"""How fields and values are named and shown to a reader."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

from calclint.core.figures import figure
from calclint.core.resources import shipped_data
from calclint.core.text import Language, Text, listed
from calclint.engine.compile.function import Slot
from calclint.model import Part, StatedFigure, field_spec
from calclint.rules.field_names import field_specs

_MOST_NAMED = 12
_YES, _NO = Text("あり", "yes"), Text("なし", "no")
_UNIT_WORDS = {"h": Text("時間", "h")}


class Caption(NamedTuple):
    """What a value is called in the working."""

    label: str = ""
    symbol: str = ""
    unit: str = ""


@cache
def field_caption(model: type[Part], name: str, language: Language) -> Caption:
    spec, symbols = field_spec(model, name), shipped_data("symbols")["fields"]
    entry = symbols.get(f"{model.__name__}.{name}") or symbols.get(name, "")
    unit = _UNIT_WORDS.get(spec.unit, Text(spec.unit, spec.unit)).pick(language)
    if isinstance(entry, str):
        return Caption(spec.title.pick(language), entry, unit)
    return Caption(entry[language], entry["symbol"], unit)


@cache
def property_captions(language: Language) -> Mapping[str, Caption]:
    """By attribute name, the properties of sections and table rows that formulas use."""
    entries = shipped_data("symbols")["properties"]
    return {name: Caption(entry[language], entry["symbol"]) for name, entry in entries.items()}


class Captions:
    """`digits` is raised where two figures in one finding would otherwise look equal."""

    def __init__(self, language: Language, digits: int = 4) -> None:
        self.language, self.digits = language, digits

    def property_symbol(self, name: str) -> str:
        return property_captions(self.language).get(name, Caption()).symbol

    def caption(self, slot: Slot) -> Caption:
        """That of a labelled term, or else of the field that the value was read from."""
        term, origin = slot.term, slot.origin
        if term and term.label:
            return Caption(term.label.pick(self.language), term.symbol, term.unit.pick(self.language))
        if origin and origin.model:
            return field_caption(origin.model, origin.path.rpartition(".")[2], self.language)
        return Caption(origin.path if origin else "", term.symbol if term else "")

    def display(self, slot: Slot, value: Any) -> str:
        if isinstance(value, StatedFigure):
            return value.grouped
        if isinstance(value, bool):
            return (_YES if value else _NO).pick(self.language)
        if isinstance(value, float | int):
            return figure(value, self.digits)
        if isinstance(value, list | tuple | frozenset):
            item = slot._replace(type=slot.type.item or slot.type)
            return self._joined(
                self.display(item, each) for each in (sorted(value) if type(value) is frozenset else value)
            )
        if slot.type.choices:
            return _choice_words(slot.type.choices).get(value, Text(value, value)).pick(self.language)
        return str(value)

    def _joined(self, texts: Iterable[str]) -> str:
        distinct = list(dict.fromkeys(texts))
        named = listed(distinct[:_MOST_NAMED])
        if len(distinct) > _MOST_NAMED:
            named = Text("{named} ほか {more} 件", "{named} and {more} more").fill(
                named=named, more=len(distinct) - _MOST_NAMED
            )
        return named.pick(self.language)


@cache
def _choice_words(choices: tuple[str, ...]) -> dict[str, Text]:
    """A choice may reach a sentence through a list or a quantity, so its field is found again by its choices."""
    words = next((spec.choices for spec in field_specs().values() if set(spec.choices) == set(choices)), {})
    return {choice: Text(word, choice.replace("_", " ")) for choice, word in words.items()}
