"""Turns rules and shared quantities into functions, each compiled once for the types it is used with."""

import ast
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property, partial
from itertools import chain
from typing import Any, NamedTuple

from calclint.core.problems import InputError, Problem, quoted
from calclint.core.text import Text
from calclint.engine.compile import library, types
from calclint.engine.compile.builtins import BUILTINS, arguments
from calclint.engine.compile.expressions import (
    TRUE,
    CallCompiler,
    Compiler,
    hold_to_choices,
    literal,
    unknown_name,
    wrong_type,
)
from calclint.engine.compile.function import SESSION, Function, Slot, variable
from calclint.engine.compile.parser import ExpressionError, not_allowed
from calclint.engine.compile.phrases import PhrasePlan, compile_phrases, compile_place
from calclint.engine.compile.types import LOOSE, NOTHING, NUMBER, Type
from calclint.engine.runtime import computations
from calclint.engine.runtime.operations import apply_formula, guarded
from calclint.engine.runtime.unknown import Unknown
from calclint.model import Package
from calclint.rules.catalog import shared_quantities
from calclint.rules.definitions import Check, Expression, Guard, Phrase, Rule, SharedQuantity, Term
from calclint.rules.subjects import SUBJECT_KINDS, RunFacts

_CONTEXT = {
    "package": Slot(lambda frame: frame[SESSION].package, Type("record", Package)),
    "run": Slot(lambda frame: frame[SESSION].facts, Type("record", RunFacts)),
}
# Each case is judged, and may be worked out in full.
_STEPS_PER_CASE = 500


class Selector(NamedTuple):
    """`function(subject)` gives the cases to judge: each choice of one item from each of the rule's lists."""

    function: Function
    items: Mapping[str, Slot]


class Explainer(NamedTuple):
    """`function(subject, *case)` judges again, recording its working, and gives its frame."""

    function: Function
    values: Mapping[str, Slot]
    sentences: tuple[tuple[PhrasePlan, ...], ...]
    """The message, the fix and the query."""
    at: tuple[Slot, ...]


class CompiledCheck:
    """One check for one kind of subject. Each function is compiled when it is first needed."""

    def __init__(self, rule: Rule, check: Check, kind: str, compile_call: CallCompiler) -> None:
        self.check, self.kind = check, kind
        self._compile_call, self._metered = compile_call, not rule.built_in
        self._parameters = {name: literal(float(each.value), NUMBER) for name, each in rule.parameters.items()}

    @cached_property
    def condition(self) -> Function:
        """`function(subject)` gives whether the check applies: True, False or an Unknown."""
        compiler, when = self._compiler(traced=False), self.check.when
        return compiler.out.giving(compiler.expression(when, "flag") if when else TRUE)

    @cached_property
    def selector(self) -> Selector:
        compiler = self._compiler(traced=False)
        lists = []
        for term in self.check.each:
            items, offset = compiler.expression(term.expression, "list"), compiler.out.new_offset()
            lists.append((offset, compiler.walked(items, _STEPS_PER_CASE).compute))
            compiler.names[term.name] = variable(offset, items.type.item or NOTHING, items.words)
        function = compiler.out.giving(Slot(computations.cases(lists), NOTHING))
        return Selector(function, {term.name: compiler.names[term.name] for term in self.check.each})

    @cached_property
    def judge(self) -> Function:
        """`function(subject, *case)` gives True, False or an Unknown."""
        compiler = self._compiler(traced=False)
        return compiler.out.giving(self._verdict(compiler))

    @cached_property
    def explainer(self) -> Explainer:
        compiler, check, wording = self._compiler(traced=True), self.check, self.check.wording()
        compiler.stored(self._verdict(compiler))
        _record_notes(compiler, wording.notes)
        # What only the advice needs is not part of the working.
        compiler.traced = False
        _bind(compiler, check.show)
        values = {term.name: compiler.names[term.name] for term in (*check.lets, *check.show)}
        sentences = tuple(compile_phrases(compiler, said) for said in (wording.message, wording.fix, wording.query))
        at = tuple(compile_place(compiler, field) for field in check.at)
        return Explainer(compiler.out.giving(Slot(lambda frame: frame, NOTHING)), values, sentences, at)

    def _compiler(self, *, traced: bool) -> Compiler:
        compiler = Compiler(_CONTEXT, self._compile_call, traced=traced, metered=self._metered)
        _declare(compiler, ["subject"], [_subject_type(self.kind)])
        if len(self.check.kinds) == 1:
            compiler.names[self.kind] = compiler.names["subject"]
        compiler.names |= self._parameters
        return compiler

    def _verdict(self, compiler: Compiler) -> Slot:
        check = self.check
        for name, item in self.selector.items.items() if check.each else ():
            compiler.names[name] = variable(compiler.out.new_offset(), item.type, item.words)
        _bind(compiler, check.lets)
        return _within_scope(compiler, check.scope, compiler.expression(check.require, "flag"))


class CompiledQuantity:
    """One shared quantity for the types of its arguments. It is compiled when it is first needed."""

    def __init__(
        self, quantity: SharedQuantity, given: tuple[Type, ...], traced: bool, compile_call: CallCompiler
    ) -> None:
        self.quantity, self.given = quantity, given
        self._traced, self._compile_call = traced, compile_call

    @property
    def result(self) -> Type:
        gives = self.quantity.gives
        # An `extra` value may come out as it went in.
        return Type(gives) if gives and LOOSE not in self.given else self.function.result

    @cached_property
    def function(self) -> Function:
        quantity, compiler = self.quantity, Compiler(_CONTEXT, self._compile_call, traced=self._traced, metered=False)
        _declare(compiler, quantity.parameters, self.given)
        _bind(compiler, quantity.lets)
        value = _bind_one(compiler, quantity.term) if self._traced else compiler.expression(quantity.term.expression)
        result = _within_scope(compiler, quantity.scope, value)
        if self._traced:
            result = compiler.stored(result)
            _record_notes(compiler, quantity.notes)
        function = compiler.out.giving(result)
        if quantity.cached:
            function.body = computations.cached(function.body, len(self.given))
        return function


class Program:
    def __init__(self, quantities: Mapping[str, SharedQuantity]) -> None:
        self.use(quantities)

    def use(self, quantities: Mapping[str, SharedQuantity]) -> None:
        """Start afresh with these quantities, forgetting all that was compiled."""
        self.quantities = quantities
        self._quantities: dict[tuple[str, tuple[Type, ...], bool], CompiledQuantity] = {}
        self._checks: dict[tuple[Check, str, tuple[float, ...]], CompiledCheck] = {}
        self._expressions: dict[tuple[Expression, str], Function] = {}

    def compiled(self, rule: Rule, check: Check, kind: str) -> CompiledCheck:
        key = check, kind, tuple(parameter.value for parameter in rule.parameters.values())
        if key not in self._checks:
            self._checks[key] = CompiledCheck(rule, check, kind, self._call)
        return self._checks[key]

    def expression(self, expression: Expression, kind: str) -> Function:
        """`function(subject)` gives the value of one of calclint's own expressions."""
        if (expression, kind) not in self._expressions:
            compiler = Compiler(_CONTEXT, self._call, traced=False, metered=False)
            _declare(compiler, [kind], [_subject_type(kind)])
            self._expressions[expression, kind] = compiler.out.giving(compiler.expression(expression))
        return self._expressions[expression, kind]

    def verify(self, rule: Rule) -> set[Function]:
        """Compile every expression of the rule and every quantity that it reaches, raising InputError for a mistake."""
        checks = (self.compiled(rule, check, kind) for check in rule.checks for kind in check.kinds)
        own = ((check.condition, check.selector.function, check.explainer.function) for check in checks)
        return _reached_from(chain.from_iterable(own))

    def misspellings(self, rule: Rule) -> list[Problem]:
        """Words that are none of their choices, though the rule loads: a comparison with one is never true."""
        found = {problem for function in self.verify(rule) for problem in function.misspellings}
        return sorted(found, key=lambda problem: (problem.location, problem.message))

    def _call(self, compiler: Compiler, name: str, node: ast.Call) -> Slot:
        if name in BUILTINS:
            return BUILTINS[name](compiler, name, node)
        if name in self.quantities:
            return self._call_quantity(compiler, self.quantities[name], node)
        if (formula := library.function_named(name)) is None:
            raise unknown_name(name, [*BUILTINS, *self.quantities, *library.function_names()])
        return _call_formula(compiler, formula, node)

    def _call_quantity(self, compiler: Compiler, quantity: SharedQuantity, node: ast.Call) -> Slot:
        given = [compiler.node(argument) for argument in arguments(node, len(quantity.parameters))]
        key = quantity.term.name, tuple(slot.type for slot in given), compiler.traced and not quantity.cached
        if (callee := self._quantities.get(key)) is None:
            callee = self._quantities[key] = CompiledQuantity(quantity, *key[1:], self._call)
        if compiler.metered:
            _hold_to_arguments(callee, node)
        for parameter, argument in zip(quantity.parameters, given, strict=True):
            compiler.note_misspellings(argument, quantity.choices.get(parameter, ()))
        compiler.out.callees.append(callee)
        result = compiler.value(computations.called(callee, [slot.compute for slot in given]), callee.result)
        return result._replace(term=quantity.term, narrowed_to=quantity.choices.get("value", ()))


def _reached_from(functions: Iterable[Function]) -> set[Function]:
    """These and all that they may call, compiled."""
    waiting, reached = list(functions), set[Function]()
    while waiting:
        if (function := waiting.pop()) not in reached:
            reached.add(function)
            waiting += (callee.function for callee in function.callees)
    return reached


def _hold_to_arguments(callee: CompiledQuantity, call: ast.Call) -> None:
    """Where a quantity cannot be compiled for a house rule's arguments, the mistake is in the call."""
    try:
        _reached_from([callee.function])
    except InputError as error:
        message = Text("{code}の引数が合いません。{fault}", "The arguments of {code} do not fit. {fault}")
        remedy = Text(
            "{call} の引数ごとに、その種類の要素や値を渡しているか確認してください。",
            "Check that each argument is the kind of element or value that {call} names.",
        )
        usage = f"{callee.quantity.term.name}({', '.join(callee.quantity.parameters)})"
        raise ExpressionError(
            message.fill(code=quoted(ast.unparse(call)), fault=error.problems[0].message), remedy.fill(call=usage)
        ) from None


def _call_formula(compiler: Compiler, formula: Callable[..., Any], node: ast.Call) -> Slot:
    if (signature := types.signature_of(formula)) is None:
        raise not_allowed(node)
    parameters, required, result_type = signature
    given = []
    for argument, parameter in zip(arguments(node, required, len(parameters)), parameters, strict=False):
        slot = compiler.typed(argument, parameter.kind)
        if slot.type != NOTHING and slot.type.record is not parameter.record:
            raise wrong_type(argument, "record")
        hold_to_choices(argument, parameter.choices)
        if (given_type := slot.type.item or slot.type).is_model:
            fields = ((given_type.record, name) for name in types.fields_of(given_type.record))
            slot = compiler.depending_on(fields, slot)
        given.append(slot)
    library.try_constants(formula, node, compiler.out.slots)
    return compiler.applied(partial(apply_formula, formula), given, result_type)._replace(formula=formula)


def _subject_type(kind: str) -> Type:
    return Type("record", SUBJECT_KINDS[kind].model)


def _declare(compiler: Compiler, parameters: Sequence[str], given: Sequence[Type]) -> None:
    for name, type_ in zip(parameters, given, strict=True):
        compiler.names[name] = variable(compiler.out.new_offset(), type_)


def _bind(compiler: Compiler, terms: Sequence[Term]) -> None:
    for term in terms:
        compiler.names[term.name] = _bind_one(compiler, term)


def _bind_one(compiler: Compiler, term: Term) -> Slot:
    function = compiler.out
    slot = compiler.stored(compiler.expression(term.expression))._replace(term=term, formula=None)
    if compiler.traced and term.label and slot.type.is_scalar:
        function.statements.append(lambda frame: frame[SESSION].trace.step(function, slot, frame))
    return slot


def _within_scope(compiler: Compiler, scope: Sequence[Guard], value: Slot) -> Slot:
    if scope:
        value = compiler.stored(value)
    conditions = [compiler.expression(guard.require, "flag") for guard in scope]
    for guard, condition in zip(reversed(scope), reversed(conditions), strict=True):
        outside = Unknown(why=guard.otherwise, follows=guard.follows)
        value = compiler.applied(partial(guarded, outside), [condition, value], value.type)
    return value


def _record_notes(compiler: Compiler, notes: Sequence[Phrase]) -> None:
    if notes:
        compiler.traced = False
        plans = compile_phrases(compiler, notes)
        compiler.traced = True
        compiler.out.statements.append(lambda frame: frame[SESSION].trace.notes(plans, frame))


@cache
def program() -> Program:
    """The one program of this process, which holds the shared quantities."""
    return Program(shared_quantities())
