"""A rule's sentences: compiles their `{expression}` fields, and fills them in."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from calclint.core.problems import InputError, Problem, quoted
from calclint.core.text import Text
from calclint.core.tree import location_of
from calclint.engine.compile.expressions import TRUE, Compiler
from calclint.engine.compile.function import Frame, Slot
from calclint.engine.runtime.operations import Doubtful
from calclint.engine.runtime.unknown import Unknown
from calclint.rules.definitions import Expression, Phrase

_FIELD = re.compile(r"\{(?!@)([^{}]+)\}")


class PhrasePlan(NamedTuple):
    phrase: Phrase
    when: Slot
    fields: Mapping[str, Slot]
    at: Slot | None

    def applies(self, frame: Frame) -> bool:
        values = (slot.value_in(frame) for slot in self.fields.values())
        return self.when.value_in(frame) is True and {Unknown, Doubtful}.isdisjoint(map(type, values))

    def say(self, template: str, frame: Frame, display: Callable[[Slot, Any], str]) -> str:
        """`template` is the phrase in the reader's language and terms."""

        def filled(field: re.Match[str]) -> str:
            slot = self.fields[field[1]]
            return display(slot, slot.value_in(frame))

        return _FIELD.sub(filled, template)


def compile_phrases(compiler: Compiler, phrases: Sequence[Phrase]) -> tuple[PhrasePlan, ...]:
    plans = []
    for phrase in phrases:
        when = compiler.stored(compiler.expression(phrase.when, "flag")) if phrase.when else TRUE
        if when.literal is not False:
            texts = dict.fromkeys(_FIELD.findall(f"{phrase.text.ja}{phrase.text.en}"))
            fields = {text: _compile_field(compiler, Expression(text, phrase.mark)) for text in texts}
            plans.append(PhrasePlan(phrase, when, fields, compile_place(compiler, phrase.at) if phrase.at else None))
    return tuple(plans)


def _compile_field(compiler: Compiler, expression: Expression) -> Slot:
    slot = compiler.stored(compiler.expression(expression))
    if not (slot.type.item or slot.type).is_scalar:
        message = Text("{code}は文中に表示できません。", "{code} cannot be shown in a sentence.")
        remedy = Text("数値か文字列の項目を指定してください。", "Name a field that holds a number or text.")
        raise InputError(Problem(message.fill(code=quoted(expression.text)), remedy, location_of(expression.mark)))
    return slot


def compile_place(compiler: Compiler, at: Expression) -> Slot:
    """`at` names the field or object that a finding points to."""
    slot = compiler.stored(compiler.expression(at))
    if not (slot.origin or slot.type.is_model):
        message = Text("at の{code}は項目名ではありません。", "{code} under at is not a field.").fill(
            code=quoted(at.text)
        )
        remedy = Text("beam.span_mm のように項目を指定してください。", "Name a field, such as beam.span_mm.")
        raise InputError(Problem(message, remedy, location_of(at.mark)))
    return slot
