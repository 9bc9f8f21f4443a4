"""The Python functions that rules may call: the public ones of a few modules, imported when first needed."""

import ast
from collections.abc import Callable, Iterator, Mapping, Sequence
from importlib import import_module
from typing import Any, Literal, get_args, get_origin, get_type_hints

from calclint.core.problems import quoted
from calclint.core.text import Text
from calclint.engine.compile.function import Slot
from calclint.engine.compile.parser import ExpressionError
from calclint.engine.compile.types import TEXT
from calclint.engine.runtime.operations import FormulaError, apply_formula
from calclint.engine.runtime.unknown import Unknown
from calclint.formulas.tables import Listed

_MODULES = ("calclint.formulas", "calclint.prose.claims", "calclint.prose.facts.lookup")
_CHECK_ARGUMENTS = Text("引数のつづりと範囲を確認してください。", "Check the spelling and the range of its arguments.")


def function_named(name: str) -> Callable[..., Any] | None:
    for module in map(import_module, _MODULES):
        if name in module.__all__ and callable(found := getattr(module, name)) and not isinstance(found, type):
            function: Callable[..., Any] = found
            return function
    return None


def function_names() -> list[str]:
    return [name for module in map(import_module, _MODULES) for name in module.__all__ if function_named(name)]


def try_constants(formula: Callable[..., Any], call: ast.Call, slots: Mapping[ast.AST, Slot]) -> None:
    """Raises ExpressionError for a call whose constant arguments leave it no value, as it could never be judged."""
    constants = [list(_constants(argument, slots)) for argument in call.args]
    if not any(constants):
        return
    hints = get_type_hints(formula, include_extras=True).values()
    misspelt = (word for hint, words in zip(hints, constants, strict=False) for word in words if _lacks(hint, word))
    if (word := next(misspelt, None)) is not None:
        message = Text("{code}の{word}は、表にありません。", "In {code}, {word} is not in the table.")
        raise ExpressionError(message.fill(code=quoted(ast.unparse(call)), word=quoted(word)), _CHECK_ARGUMENTS)
    # A named number may be a parameter, which a config is free to set beyond a table.
    is_fixed = all(isinstance(node, ast.Constant) or slots[node].type == TEXT for node in call.args)
    is_constant = is_fixed and all(slots[node].literal is not None for node in call.args)
    if is_constant and not _has_value(formula, [slots[node].literal for node in call.args]):
        message = Text("{code}には値がありません。", "{code} has no value.").fill(code=quoted(ast.unparse(call)))
        raise ExpressionError(message, _CHECK_ARGUMENTS)


def _constants(node: ast.expr, slots: Mapping[ast.AST, Slot]) -> Iterator[Any]:
    """Those that the argument may come to, whether written in place, named by `let` or chosen by `if`."""
    if isinstance(node, ast.IfExp):
        yield from (*_constants(node.body, slots), *_constants(node.orelse, slots))
    elif node in slots and slots[node].literal is not None:
        yield slots[node].literal


def _lacks(hint: Any, word: Any) -> bool:
    """Whether the parameter with this annotation takes only certain words, and not this one."""
    if get_origin(hint) is Literal:
        return word not in get_args(hint)
    return any(isinstance(marker, Listed) and not marker.has(word) for marker in getattr(hint, "__metadata__", ()))


def _has_value(formula: Callable[..., Any], arguments: Sequence[Any]) -> bool:
    try:
        return type(apply_formula(formula, *arguments)) is not Unknown
    except FormulaError:
        return False
