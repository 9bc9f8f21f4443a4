"""The working with the numbers put in, read off the expressions that ran, so that the two cannot drift apart."""

import ast
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from itertools import pairwise
from typing import Any

from calclint.core.figures import digits_to_tell_apart, figure
from calclint.core.maths import Expr, Operation, Relation, Side, linear
from calclint.engine.compile.function import Frame, Function, Slot
from calclint.engine.compile.parser import parse
from calclint.engine.explain.algebra import CONSTANT_DIGITS, leaf, written_out
from calclint.engine.explain.captions import Caption, Captions
from calclint.engine.runtime import operations
from calclint.engine.runtime.trace import Trace
from calclint.engine.runtime.unknown import Unknown
from calclint.results import Step

# Names that each use the one before twice would double the line every time.
_MOST_NAMES_SPELLED_OUT = 200
_SIGNS: dict[type, Operation] = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "/", ast.Pow: "^"}
_ENCLOSING: dict[str, Operation] = {"sqrt": "root", "abs": "absolute"}
_NAMED_FUNCTIONS = ("min", "max", "sum", "ceil", "floor", "clamp")
_LONGEST_LIST = 6


class Working:
    """The stated values that one traced run read, its lines of working, and its comparisons."""

    def __init__(self, trace: Trace, labels: Captions) -> None:
        self.labels = labels
        self._read, self._lines = trace.inputs, trace.steps
        self._worked = [(slot, slot.value_in(frame)) for _, slot, frame in trace.steps]

    def steps(self) -> tuple[Step, ...]:
        steps = (
            _RuleWriter(function, frame, self, above).step(slot)
            for above, (function, slot, frame) in enumerate(self._lines)
        )
        return tuple(dict.fromkeys(filter(None, steps)))

    def inputs(self) -> tuple[Step, ...]:
        """Ids and unset flags would only be noise."""
        read = []
        # A field is read many times over, and is worded once.
        for slot, value in {(id(slot), id(value)): (slot, value) for slot, value in self._read}.values():
            if value is not False and slot.origin and slot.origin.path != "id":
                (label, symbol, unit), shown = self.labels.caption(slot), self.labels.display(slot, value)
                read.append(Step(label, symbol, "", "", shown, unit, slot.origin.path, _figure(value)))
        return tuple(dict.fromkeys(read))

    def relations(self, function: Function, frame: Frame, requirement: ast.expr) -> tuple[Relation, ...]:
        found = _RuleWriter(function, frame, self, len(self._lines)).relations(requirement)
        return tuple({str(relation): relation for relation in found}.values())

    def caption_of(self, value: Any, lines: int) -> Caption | None:
        """A value that unlabelled quantities only handed on is still the very object that a line or a field gave."""
        if worked := [self.labels.caption(slot) for slot, held in self._worked[:lines] if held is value]:
            return worked[-1] if len({caption.unit for caption in worked}) == 1 else None
        read = {self.labels.caption(slot) for slot, held in self._read if held is value}
        return read.pop() if len(read) == 1 else None


class _RuleWriter:
    """Writes the expressions of a rule or quantity from one traced run, beneath `lines_above` lines of working."""

    def __init__(self, function: Function, frame: Frame, working: Working, lines_above: int) -> None:
        self.slots, self.frame, self.working, self.labels = function.slots, frame, working, working.labels
        self._lines_above, self._spelled_out = lines_above, 0

    def value(self, node: ast.expr) -> Any:
        return self.slots[node].value_in(self.frame) if node in self.slots else None

    def write(self, node: ast.expr) -> Expr:
        node = self._meant(node)
        value = self.value(node)
        if not isinstance(value, float):
            return Expr("value", math.nan, (), symbol := self._caption(node).symbol, symbol)
        match node:
            case ast.Constant():
                return leaf(value, digits=CONSTANT_DIGITS)
            case ast.UnaryOp(ast.USub(), operand):
                return Expr("negative", value, (self.write(operand),))
            case ast.BinOp(left, operator, right):
                return Expr(_SIGNS[type(operator)], value, (self.write(left), self.write(right)))
            case ast.Call(ast.Name(name), [argument]) if name in _ENCLOSING:
                return Expr(_ENCLOSING[name], value, (self.write(argument),))
            case ast.Call(ast.Name(name), arguments) if name in _NAMED_FUNCTIONS:
                if not (operands := self._operands(arguments)):
                    return self._leaf(value)
                return reduce(_added, operands) if name == "sum" else Expr("call", value, operands, name)
            case ast.Call(_, arguments) if formula := self.slots[node].formula:
                given = [
                    (self.value(a), self.write(a) if isinstance(self.value(a), float) else None) for a in arguments
                ]
                return written_out(formula, given) or self._leaf(value)
            case ast.Attribute(_, name) if not self.slots[node].origin:
                return self._leaf(value, self.labels.property_symbol(name))
        return self._leaf(value, self._caption(node).symbol)

    def _leaf(self, value: float, symbol: str = "") -> Expr:
        return leaf(value, symbol, self.labels.digits)

    def _operands(self, arguments: Sequence[ast.expr]) -> tuple[Expr, ...]:
        """None for a list of one, or of too many to read."""
        if not isinstance(items := self.value(arguments[0]), list | tuple):
            return tuple(map(self.write, arguments))
        return tuple(map(self._leaf, items)) if 1 < len(items) <= _LONGEST_LIST else ()

    def _meant(self, node: ast.expr) -> ast.expr:
        """The branch that was taken, or the expression behind a name that has no line of its own."""
        match node:
            case ast.IfExp(test, body, otherwise):
                return self._meant(body if self.value(test) is True else otherwise)
            case ast.Call(ast.Name("or_else"), [preferred, fallback]):
                return self._meant(fallback if type(self.value(preferred)) is Unknown else preferred)
            case ast.Name() if node in self.slots and (term := self.slots[node].term) and not term.label:
                self._spelled_out += 1
                if self._spelled_out <= _MOST_NAMES_SPELLED_OUT:
                    return self._meant(parse(term.expression))
        return node

    def _caption(self, node: ast.expr) -> Caption:
        node = self._meant(node)
        if isinstance(node, ast.Constant) or node not in self.slots:
            return Caption()
        own = self.labels.caption(self.slots[node])
        return own if own.label else self.working.caption_of(self.value(node), self._lines_above) or own

    def step(self, slot: Slot) -> Step | None:
        """None where the line would only repeat an earlier one."""
        assert slot.term
        (label, symbol, unit), value = self.labels.caption(slot), slot.value_in(self.frame)
        shown = self.labels.display(slot, value)
        stated = Step(label, symbol, "", "", shown, unit, slot.term.name, _figure(value))
        if not isinstance(value, float):
            return stated
        node = self._meant(parse(slot.term.expression))
        if (written := self.write(node)).operands:
            symbols, numbers = linear(written, numbers=False), linear(written, numbers=True)
            formula = "" if symbols == numbers else symbols
            return replace(stated, formula=formula, numbers=numbers, result=shown.replace("-", "−"), expression=written)
        if (term := self.slots[node].term) and term.label:
            # Later formulas use the new symbol, so the reader must be told what it equals.
            renamed = symbol and term.symbol and symbol != term.symbol
            return replace(stated, formula=term.symbol, expression=self._leaf(value, term.symbol)) if renamed else None
        return stated

    def relations(self, node: ast.expr) -> Iterator[Relation]:
        """Each numeric comparison that settled the requirement, as the relation that really holds."""
        match node := self._meant(node):
            case ast.BoolOp(operator, operands):
                decisive = isinstance(operator, ast.Or)
                last = next((n for n, operand in enumerate(operands) if self.value(operand) is decisive), None)
                for operand in operands if last is None else operands[last if decisive else 0 : last + 1]:
                    yield from self.relations(operand)
            case ast.UnaryOp(ast.Not(), operand):
                yield from self.relations(operand)
            case ast.Compare(first, operators, others):
                if all(isinstance(self.value(side), float) for side in (first, *others)):
                    yield from self._relation([first, *others], operators)

    def _relation(self, sides: Sequence[ast.expr], operators: Sequence[ast.cmpop]) -> Iterator[Relation]:
        """Bare numbers tell the reader nothing, and nor does a value said to equal itself."""
        values, captions = [self.value(side) for side in sides], [self._caption(side) for side in sides]
        signs = [_sign(operator, *pair) for operator, pair in zip(operators, pairwise(values), strict=True)]
        if sum(bool(caption.label) for caption in captions) < (2 if signs == ["="] else 1):
            return
        digits = max(digits_to_tell_apart(*pair) for pair in pairwise(values))
        written = (
            Side(
                caption.label,
                self._leaf(value, caption.symbol) if caption.label else self.write(side),
                figure(value, digits),
            )
            for side, caption, value in zip(sides, captions, values, strict=True)
        )
        yield Relation(tuple(written), tuple(signs), next((caption.unit for caption in captions if caption.unit), ""))


def _added(first: Expr, second: Expr) -> Expr:
    return Expr("+", first.value + second.value, (first, second))


def _figure(value: Any) -> float | None:
    return float(value) if isinstance(value, float) else None


def _sign(operator: ast.cmpop, first: float, second: float) -> str:
    if isinstance(operator, ast.Eq | ast.NotEq):
        return "=" if operations.same_number(first, second) else "≠"
    if isinstance(operator, ast.LtE | ast.Gt):
        return ">" if operations.greater(first, second) else "≤"
    return "≥" if operations.at_least(first, second) else "<"
