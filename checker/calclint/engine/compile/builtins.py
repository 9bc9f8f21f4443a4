"""The functions that belong to the expression language itself."""

import ast
from collections.abc import Callable
from functools import partial
from typing import Any

from calclint.core.problems import quoted
from calclint.core.text import Text
from calclint.engine.compile import types
from calclint.engine.compile.expressions import FALSE, TRUE, Compiler, unknown_name, wrong_type
from calclint.engine.compile.function import SESSION, Computation, Slot, variable
from calclint.engine.compile.parser import ExpressionError, not_allowed
from calclint.engine.compile.types import FLAG, NOTHING, NUMBER, Type
from calclint.engine.runtime import computations, operations
from calclint.engine.runtime.operations import PLAIN_FUNCTIONS, PeerEntry, Peers
from calclint.engine.runtime.unknown import Unknown, absent
from calclint.model import Package
from calclint.rules.subjects import SUBJECT_KINDS

_AGGREGATES: dict[str, Callable[..., float]] = {"min": min, "max": max, "sum": sum}


def arguments(node: ast.Call, fewest: int, most: int | None = None) -> list[ast.expr]:
    most = fewest if most is None else most
    if not fewest <= len(node.args) <= most:
        message = Text(
            "{code}の引数の数が違います（{count} 個必要です）。",
            "{code} has the wrong number of arguments: it takes {count}.",
        )
        raise ExpressionError(message.fill(code=quoted(ast.unparse(node)), count=fewest))
    return node.args


def _as_written(word: ast.expr) -> str:
    return str(word.value) if isinstance(word, ast.Constant) else ast.unparse(word)


def _stated(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    compute, field, origin = compiler.raw_field(*arguments(node, 1))
    if field.type.kind == "loose" and origin:
        return compiler.value(computations.applied(_is_extra_stated, compute, origin.holder.compute), FLAG)
    return compiler.value(computations.applied(operations.is_stated, compute), FLAG)


def _is_extra_stated(value: Any, holder: Any) -> Any:
    return holder if type(holder) is Unknown else operations.is_known(value)


def _written(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    """Unlike `stated`, it is false for a field that only has its default."""
    (field,) = arguments(node, 1)
    _, _, origin = compiler.raw_field(field)
    if not isinstance(field, ast.Attribute) or origin is None or origin.model is None:
        raise not_allowed(node)

    def is_written(holder: Any) -> Any:
        return holder if type(holder) is Unknown else field.attr in holder.model_fields_set

    # Subjects with equal values may differ in this, so only an alternative may be judged with its subject.
    fields = [(origin.model, field.attr), *((kind.model, "id") for kind in SUBJECT_KINDS.values() if kind.list_name)]
    return compiler.depending_on(fields, compiler.applied(is_written, [compiler.out.slots[field.value]], FLAG))


def _known(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    return compiler.applied(operations.is_known, [compiler.node(*arguments(node, 1))], FLAG)


def _or_else(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    preferred, fallback = map(compiler.node, arguments(node, 2))
    compute = computations.or_else(preferred.compute, fallback.compute)
    return compiler.one_of(compute, node, preferred, fallback)


def _missing(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    field, _, origin = compiler.raw_field(*arguments(node, 1))
    if origin is None:
        raise not_allowed(node)
    # Reading the field is what computes its holder.
    compute = computations.applied(lambda _, holder: absent(holder, origin.path), field, origin.holder.compute)
    return compiler.value(compute, NOTHING)


def _is_a(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    """Decided while compiling, so that one rule can serve kinds whose fields differ."""
    element, kind = arguments(node, 2)
    if not isinstance(kind, ast.Constant) or not isinstance(kind.value, str) or kind.value not in SUBJECT_KINDS:
        raise unknown_name(_as_written(kind), SUBJECT_KINDS)
    return TRUE if compiler.typed(element, "record").type.record is SUBJECT_KINDS[kind.value].model else FALSE


def _quantifier(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    (clause,) = arguments(node, 1)
    if not isinstance(clause, ast.GeneratorExp | ast.ListComp):
        message = Text(
            "{name}(条件 for x in 一覧) の形で書いてください。", "Write it as {name}(condition for x in list)."
        )
        raise ExpressionError(message.fill(name=name))
    with compiler.loop(clause) as visit:
        truth = compiler.typed(clause.elt, "flag")
    if name == "any":
        return compiler.value(computations.any_of(visit, truth.compute), FLAG)
    # `all` looks for a counter-example.
    return compiler.negation(compiler.value(computations.any_of(visit, compiler.negation(truth).compute), FLAG))


def _aggregate(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    if len(node.args) > 1 and name != "sum":
        numbers = [compiler.typed(argument, "number") for argument in node.args]
        return compiler.applied(partial(operations.call, _AGGREGATES[name]), numbers, NUMBER)
    items = compiler.walked(compiler.typed(arguments(node, 1)[0], "list"))
    if (items.type.item or NOTHING).kind not in ("number", "nothing"):
        raise wrong_type(getattr(node.args[0], "elt", node.args[0]), "number")
    return compiler.applied(partial(operations.over, _AGGREGATES[name]), [items], NUMBER)


def _length(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    return compiler.applied(operations.length, [compiler.typed(arguments(node, 1)[0], "list")], NUMBER)


def _end(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    items = compiler.typed(arguments(node, 1)[0], "list")
    end = partial(operations.item_at, index=0 if name == "first" else -1)
    return compiler.applied(end, [items], items.type.item or NOTHING)


def _having(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    elements, field, value = arguments(node, 3)
    items = compiler.typed(elements, "list")
    # Only the package's own lists live long enough to be indexed.
    is_of_package = items.origin is not None and items.origin.holder.type.record is Package
    if not (is_of_package and items.type.item and items.type.item.is_model):
        raise not_allowed(node)
    texts = [key for key, found in types.fields_of(items.type.item.record).items() if found.type.kind == "text"]
    if not isinstance(field, ast.Constant) or field.value not in texts:
        raise unknown_name(_as_written(field), texts)
    key, sought = str(field.value), compiler.typed(value, "text")
    compiler.note_misspellings(sought, types.fields_of(items.type.item.record)[key].type.choices)
    compute, wanted = items.compute, sought.compute
    return compiler.value(
        lambda frame: operations.having(frame[SESSION].memo, compute(frame), key, wanted(frame)), items.type
    )


def _peers(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    element, value, *keys = arguments(node, 2, 20)
    own = compiler.typed(element, "record")
    kinds = (key for key, kind in SUBJECT_KINDS.items() if kind.model is own.type.record and kind.list_name)
    kind = next(kinds, None)
    if kind is None or not isinstance(element, ast.Name) or "peers(" in "".join(map(ast.unparse, node.args)):
        raise not_allowed(node)

    def entry() -> Computation:
        slots = [compiler.node(key) for key in keys]
        if not all(slot.type.is_scalar for slot in slots):
            raise not_allowed(node)
        parts = [slot.compute for slot in (*slots, compiler.typed(value, "number"))]
        return computations.applied(lambda *found: PeerEntry(found[-1], found[:-1]), *parts)

    outer, traced, peer = compiler.names, compiler.traced, compiler.out.new_offset()
    # The index is built once, so it may depend on the element alone.
    compiler.names, compiler.traced = {element.id: variable(peer, own.type), "package": outer["package"]}, False
    any_entry = entry()
    compiler.names, compiler.traced = outer, traced
    if hasattr(own.type.record, "alternatives"):
        compiler.out.own_reads.add((own.type.record, "id"))
    compute = computations.peers((node, kind), kind, peer, any_entry, own.compute, entry())
    return compiler.value(compute, Type("record", Peers))


def _plain(compiler: Compiler, name: str, node: ast.Call) -> Slot:
    function, kinds, result = PLAIN_FUNCTIONS[name]
    given = [compiler.typed(argument, kind) for argument, kind in zip(arguments(node, len(kinds)), kinds, strict=True)]
    return compiler.applied(partial(operations.call, function), given, FLAG if result == "flag" else NUMBER)


BUILTINS: dict[str, Callable[[Compiler, str, ast.Call], Slot]] = {
    "stated": _stated,
    "written": _written,
    "known": _known,
    "or_else": _or_else,
    "missing": _missing,
    "is_a": _is_a,
    "len": _length,
    "having": _having,
    "peers": _peers,
    **dict.fromkeys(("any", "all"), _quantifier),
    **dict.fromkeys(("min", "max", "sum"), _aggregate),
    **dict.fromkeys(("first", "last"), _end),
    **dict.fromkeys(PLAIN_FUNCTIONS, _plain),
}
