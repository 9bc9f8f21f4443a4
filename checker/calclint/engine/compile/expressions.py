"""Checks an expression against the model's types and builds what computes it."""

import ast
import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial, reduce
from typing import Any

from calclint.core.problems import InputError, Problem, quoted, suggestion
from calclint.core.text import Text, listed
from calclint.core.tree import Mark, location_of
from calclint.engine.compile import types
from calclint.engine.compile.function import SESSION, Computation, Frame, Function, Origin, Slot, field_key, variable
from calclint.engine.compile.parser import SEE_GUIDE, ExpressionError, not_allowed, parse, parse_strictly
from calclint.engine.compile.types import FLAG, LOOSE, NOTHING, NUMBER, TEXT, Type
from calclint.engine.runtime import computations, operations
from calclint.model import Element
from calclint.rules.definitions import Expression

_KIND_NAMES = {
    "number": Text("数値", "a number"),
    "text": Text("文字列", "text"),
    "flag": Text("条件（真偽）", "a condition"),
    "list": Text("一覧", "a list"),
    "record": Text("要素", "an element"),
}
_ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operations.divide,
    ast.Pow: partial(operations.call, math.pow),
}
_ORDERINGS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Gt: operations.greater,
    ast.Lt: lambda left, right: operations.greater(right, left),
    ast.GtE: operations.at_least,
    ast.LtE: lambda left, right: operations.at_least(right, left),
}
# No readable rule comes near.
_DEEPEST_LOOP = 5
_STEPS_PER_CALL = 10

CallCompiler = Callable[["Compiler", str, ast.Call], Slot]


def literal(value: Any, type_: Type) -> Slot:
    return Slot(computations.constant(value), type_, literal=value, words=(value,) if isinstance(value, str) else ())


TRUE, FALSE = literal(True, FLAG), literal(False, FLAG)


def wrong_type(node: ast.AST, wanted: str) -> ExpressionError:
    message = Text("{code}は{kind}である必要があります。", "{code} must be {kind}.")
    return ExpressionError(message.fill(code=quoted(ast.unparse(node)), kind=_KIND_NAMES[wanted]))


def unknown_name(name: str, known: Any) -> ExpressionError:
    message = Text("{name}という名前はありません。", "There is nothing named {name}.").fill(name=quoted(name))
    return ExpressionError(message, suggestion(name, known, SEE_GUIDE))


class Compiler:
    """Compiles the expressions of one function. `traced` code records its working; `metered` code has a step budget."""

    _mark: Mark
    """Where the expression in hand stands."""

    def __init__(self, names: Mapping[str, Slot], compile_call: CallCompiler, *, traced: bool, metered: bool) -> None:
        self.out = Function()
        self.names = dict(names)
        self.compile_call = compile_call
        self.traced, self.metered = traced, metered
        # For the working and the sentences to show, even where `traced` is later turned off.
        self._keeps_values = traced
        self._loops = 0

    def expression(self, expression: Expression, wanted: str | None = None) -> Slot:
        self._mark = expression.mark
        try:
            tree = parse_strictly(expression) if self.metered else parse(expression)
            return self.typed(tree, wanted) if wanted else self.node(tree)
        except ExpressionError as error:
            raise InputError(Problem(error.message, error.remedy, location_of(expression.mark))) from None

    def node(self, node: ast.expr) -> Slot:
        slot = self.out.slots[node] = self._dispatch(node)
        return slot

    def typed(self, node: ast.expr, wanted: str) -> Slot:
        return self._as_kind(self.node(node), node, wanted)

    def _as_kind(self, slot: Slot, node: ast.expr, wanted: str) -> Slot:
        if slot.type.kind in (wanted, "nothing"):
            return slot
        if slot.type != LOOSE or wanted not in ("number", "flag", "text"):
            raise wrong_type(node, wanted)
        if wanted == "text":
            return self.applied(operations.as_text, [slot], TEXT)
        holder, path = slot.origin[:2] if slot.origin else (literal(None, NOTHING), "")
        cls, checked = (float, NUMBER) if wanted == "number" else (bool, FLAG)
        return self.applied(partial(operations.expecting, cls, path=path), [slot, holder], checked)

    def value(self, compute: Computation, result: Type) -> Slot:
        return self.kept(Slot(compute, result)) if self._keeps_values else Slot(compute, result)

    def applied(self, function: Callable[..., Any], operands: Iterable[Slot], result: Type) -> Slot:
        return self.value(computations.applied(function, *[slot.compute for slot in operands]), result)

    def kept(self, slot: Slot) -> Slot:
        """The same, but once it has been computed it can be recalled."""
        if slot.offset is not None or slot.literal is not None:
            return slot
        offset = self.out.new_offset()
        return slot._replace(compute=computations.kept(offset, slot.compute), offset=offset)

    def stored(self, slot: Slot) -> Slot:
        """Makes computing it the function's next statement, and gives what recalls it."""
        slot = self.kept(slot)
        self.out.statements.append(slot.compute)
        return slot.recalled()

    def walked(self, items: Slot, steps_each: int = 1) -> Slot:
        """A list whose every item will be visited."""
        return items._replace(compute=computations.metered(items.compute, steps_each)) if self.metered else items

    def depending_on(self, fields: Iterable[tuple[type, str]], slot: Slot) -> Slot:
        """The same, where its value depends on these fields though it does not name them."""
        self.out.own_reads.update(fields := list(fields))
        keys = [field_key(model, name) for model, name in fields if Element in model.__mro__]
        return slot._replace(compute=computations.noted(keys, slot.compute)) if keys else slot

    def note_misspellings(self, slot: Slot, choices: tuple[str, ...]) -> None:
        """Its words that are none of `choices`, if there are any. They do not stop the rule from loading."""
        for word in slot.words:
            if choices and word not in choices:
                self.out.misspellings.append(Problem(*_not_a_choice(word, choices), location_of(self._mark)))

    def one_of(self, compute: Computation, node: ast.expr, first: Slot, second: Slot) -> Slot:
        """A value that is that of either."""
        slot = self.value(compute, shared_type(node, [first.type, second.type]))
        sides = [side.choices or (side.words if side.literal is not None else ()) for side in (first, second)]
        is_narrow = all(sides) and (first.choices or second.choices)
        return slot._replace(narrowed_to=tuple(dict.fromkeys(sides[0] + sides[1]))) if is_narrow else slot

    def _dispatch(self, node: ast.expr) -> Slot:
        match node:
            case ast.Name():
                if node.id not in self.names:
                    raise unknown_name(node.id, self.names)
                return self.names[node.id]
            case ast.Attribute() | ast.Subscript():
                return self._field(node)
            case ast.Call(ast.Name(name)):
                return self.compile_call(self, name, node)
            case ast.Constant(value):
                return self._literal(node, value)
            case ast.Compare():
                return self._comparison(node)
            case ast.BoolOp(connective, operands):
                return self.logic(isinstance(connective, ast.And), operands)
            case ast.UnaryOp(ast.Not(), operand):
                return self.negation(self.typed(operand, "flag"))
            case ast.UnaryOp(_, operand):
                return self.applied(operator.neg, [self.typed(operand, "number")], NUMBER)
            case ast.BinOp(left, sign, right):
                numbers = self.typed(left, "number"), self.typed(right, "number")
                return self.applied(_ARITHMETIC[type(sign)], numbers, NUMBER)
            case ast.IfExp():
                return self._choice(node)
            case ast.List(items) | ast.Tuple(items):
                return self._list(node, [self.node(item) for item in items])
            case ast.ListComp() | ast.GeneratorExp():
                return self._comprehension(node)
        raise not_allowed(node)

    def _literal(self, node: ast.expr, value: object) -> Slot:
        if isinstance(value, bool):
            return TRUE if value else FALSE
        if isinstance(value, int | float) and value < 1e300 and math.isfinite(value):
            return literal(float(value), NUMBER)
        if isinstance(value, str):
            return literal(value, TEXT)
        raise not_allowed(node)

    def raw_field(self, node: ast.expr) -> tuple[Computation, types.FieldType, Origin | None]:
        """A field as the model holds it, None where absent. The origin is None outside the package."""
        match node:
            case ast.Attribute(parent, name) | ast.Subscript(parent, ast.Constant(str(name))):
                pass
            case _:
                message = Text(
                    "{code}は項目名（beam.span_mm など）である必要があります。",
                    "{code} must be a field, such as beam.span_mm.",
                )
                raise ExpressionError(message.fill(code=quoted(ast.unparse(node))))
        base = self.node(parent)
        if base.origin:
            holder, path = base.origin.holder, f"{base.origin.path}.{name}"
        elif isinstance(parent, ast.Name):
            holder, path = base, name
        else:
            base = self.kept(base)
            holder, path = base.recalled(), name
        if base.type.kind == "extra":
            look_up = partial(operations.extra_value, key=name, path=path)
            compute = computations.applied(look_up, base.compute, holder.compute)
            return compute, types.FieldType(LOOSE), Origin(holder, path, None)
        if base.type.kind != "record":
            raise wrong_type(parent, "record")
        record = base.type.record
        if name not in (fields := types.fields_of(record)):
            raise unknown_name(name, fields)
        self.out.own_reads.add((record, name))
        key = field_key(record, name) if Element in record.__mro__ else None
        origin = Origin(holder, path, record) if base.type.is_model else None
        return computations.attribute(base.compute, name, key), fields[name], origin

    def _field(self, node: ast.expr) -> Slot:
        compute, field, origin = self.raw_field(node)
        if field.optional:
            holder, path = (origin.holder.compute, origin.path) if origin else (None, "")
            compute = computations.or_absent(compute, holder, path)
        if field.whole:
            compute = computations.applied(partial(operator.mul, 1.0), compute)
        slot = Slot(compute, field.type, origin=origin)
        slot = self.kept(slot) if self._keeps_values else slot
        return _recorded(slot) if self.traced and origin and field.type.is_scalar else slot

    def negation(self, truth: Slot) -> Slot:
        if truth.literal is not None:
            return FALSE if truth.literal else TRUE
        return self.applied(operations.negated, [truth], FLAG)

    def logic(self, conjunction: bool, operands: list[ast.expr]) -> Slot:
        """Three-valued `and` or `or`. What follows a constant that decides it is not compiled: see `is_a`."""
        truths: list[Computation] = []
        for operand in operands:
            truth = self.typed(operand, "flag")
            is_decided = truth.literal is (not conjunction)
            if is_decided and not truths:
                return FALSE if conjunction else TRUE
            if truth.literal is not conjunction:
                truths.append(truth.compute)
            if is_decided:
                break
        if not truths:
            return TRUE if conjunction else FALSE
        return self.value(computations.connective(conjunction, truths) if truths[1:] else truths[0], FLAG)

    def _comparison(self, node: ast.Compare) -> Slot:
        left, first = node.left, self.node(node.left)
        truths = []
        for relation, right in zip(node.ops, node.comparators, strict=True):
            # The middle of `a < b < c` is computed once, or nested chains would double at each level.
            second = self.node(right) if right is node.comparators[-1] else self.kept(self.node(right))
            truths.append(self._compare(first, left, relation, second, right))
            left, first = right, second.recalled()
        return self.applied(lambda *each: reduce(operations.both, each), truths, FLAG) if truths[1:] else truths[0]

    def _compare(self, first: Slot, left: ast.expr, relation: ast.cmpop, second: Slot, right: ast.expr) -> Slot:
        if ordering := _ORDERINGS.get(type(relation)):
            numbers = self._as_kind(first, left, "number"), self._as_kind(second, right, "number")
            return self.applied(ordering, numbers, FLAG)
        self.note_misspellings(second, first.choices)
        self.note_misspellings(first, second.choices)
        if isinstance(relation, ast.In | ast.NotIn):
            truth = self.applied(operations.contains, [first, self._members(first, left, second, right)], FLAG)
        else:
            _check_comparable(first.type, left, second.type, right)
            kinds = first.type.kind, second.type.kind
            same = operations.same_value if "loose" in kinds else operations.same_number if "number" in kinds else None
            truth = self.applied(same or operator.eq, [first, second], FLAG)
        return self.negation(truth) if isinstance(relation, ast.NotEq | ast.NotIn) else truth

    def _members(self, item: Slot, left: ast.expr, items: Slot, right: ast.expr) -> Slot:
        """What `item` is looked for in."""
        listed_ = right.elts if isinstance(right, ast.List | ast.Tuple) else []
        words = [word.value for word in listed_ if isinstance(word, ast.Constant) and isinstance(word.value, str)]
        if words and len(words) == len(listed_) and item.type.kind == "text":
            for word in listed_:
                _check_comparable(item.type, left, TEXT, word)
            return literal(frozenset(words), items.type)
        items = self.walked(self._as_kind(items, right, "list"))
        _check_comparable(item.type, left, items.type.item or NOTHING, right)
        return items

    def _choice(self, node: ast.IfExp) -> Slot:
        test = self.typed(node.test, "flag")
        if test.literal is not None:
            return self.node(node.body if test.literal else node.orelse)
        body, otherwise = self.node(node.body), self.node(node.orelse)
        compute = computations.choice(test.compute, body.compute, otherwise.compute)
        return self.one_of(compute, node, body, otherwise)._replace(
            words=tuple(dict.fromkeys(body.words + otherwise.words))
        )

    def _list(self, node: ast.expr, items: list[Slot]) -> Slot:
        item = shared_type(node, [slot.type for slot in items])
        if item.kind == "list":
            raise not_allowed(node)
        made = self.applied(lambda *values: operations.sealed(list(values)), items, types.list_of(item))
        return made._replace(words=tuple(dict.fromkeys(word for slot in items for word in slot.words)))

    @contextmanager
    def loop(self, node: ast.ListComp | ast.GeneratorExp) -> Iterator[computations.Loop]:
        """Within it, the comprehension's item has its name."""
        clause = node.generators[0]
        if len(node.generators) > 1 or clause.is_async or not isinstance(clause.target, ast.Name):
            raise not_allowed(node)
        if self._loops == _DEEPEST_LOOP:
            raise ExpressionError(Text("for の入れ子が深すぎます。", "Too many nested loops."))
        items = self.walked(self.typed(clause.iter, "list"), _cost_of(node) if self.metered else 0)
        outer, offset = self.names, self.out.new_offset()
        self.names = outer | {clause.target.id: variable(offset, items.type.item or NOTHING, items.words)}
        self._loops += 1
        yield computations.loop(items.compute, offset, self.logic(True, clause.ifs).compute)
        self._loops -= 1
        self.names = outer

    def _comprehension(self, node: ast.ListComp | ast.GeneratorExp) -> Slot:
        with self.loop(node) as visit:
            item = self.node(node.elt)
        if item.type.kind == "list":
            raise not_allowed(node)
        return self.value(computations.collected(visit, item.compute), types.list_of(item.type))


def _recorded(field: Slot) -> Slot:
    """The same, but the trace hears each value that it reads."""

    def read(frame: Frame) -> Any:
        frame[SESSION].trace.read(field, value := field.compute(frame))
        return value

    return field._replace(compute=read)


def _cost_of(node: ast.expr) -> int:
    """Steps for one evaluation, loops apart. A call may reach a formula, so it counts for more."""
    return sum(_STEPS_PER_CALL if isinstance(part, ast.Call) else isinstance(part, ast.expr) for part in ast.walk(node))


def shared_type(node: ast.AST, found: list[Type]) -> Type:
    result: Type | None = NOTHING
    for other in found:
        result = result and types.common_type(result, other)
    if result is None:
        message = Text("{code}には種類の異なる値が混ざっています。", "{code} mixes values of different kinds.")
        raise ExpressionError(message.fill(code=quoted(ast.unparse(node))))
    return result


def _check_comparable(first: Type, left: ast.expr, second: Type, right: ast.expr) -> None:
    if not (first.is_scalar and second.is_scalar and types.common_type(first, second)):
        message = Text("{left}と{right}は比較できません。", "{left} cannot be compared with {right}.")
        raise ExpressionError(message.fill(left=quoted(ast.unparse(left)), right=quoted(ast.unparse(right))))
    hold_to_choices(right, first.choices)
    hold_to_choices(left, second.choices)


def hold_to_choices(node: ast.expr, choices: tuple[str, ...]) -> None:
    """Raises ExpressionError for a constant word that is none of `choices`, if there are any."""
    if choices and isinstance(node, ast.Constant) and node.value not in choices:
        raise ExpressionError(*_not_a_choice(node.value, choices))


def _not_a_choice(word: object, choices: tuple[str, ...]) -> tuple[Text, Text]:
    message = Text("{word}は選択肢にありません。", "{word} is not one of the choices.")
    remedy = Text("{all} から選んでください。", "Choose from {all}.")
    return message.fill(word=quoted(word)), remedy.fill(all=listed(choices))
