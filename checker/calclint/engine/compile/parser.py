"""Parses a rule expression: a small, allow-listed subset of Python's syntax."""

import ast
import warnings

from calclint.core.problems import quoted
from calclint.core.resources import see_manual
from calclint.core.text import Text
from calclint.rules.definitions import Expression

_LONGEST = 2000
_DEEPEST = 30
_ALLOWED = frozenset([
    *(ast.Constant, ast.Name, ast.Attribute, ast.Subscript, ast.Call, ast.IfExp, ast.List, ast.Tuple),
    *(ast.BoolOp, ast.And, ast.Or, ast.UnaryOp, ast.Not, ast.USub),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
    *(ast.ListComp, ast.GeneratorExp, ast.comprehension, ast.Load, ast.Store),
])  # fmt: skip

SEE_GUIDE = see_manual("rule-language")
_SPLIT_IT = Text("let で式を分けてください。", "Split it up with let.")


class ExpressionError(Exception):
    """A mistake in an expression. The caller adds where it stands."""

    def __init__(self, message: Text, remedy: Text = SEE_GUIDE) -> None:
        super().__init__(message.en)
        self.message, self.remedy = message, remedy


def not_allowed(node: ast.AST) -> ExpressionError:
    message = Text("{code}はルールの式では使えません。", "{code} is not allowed in a rule expression.")
    return ExpressionError(message.fill(code=quoted(ast.unparse(node))))


_parsed: dict[Expression, ast.expr] = {}


def parse(expression: Expression) -> ast.expr:
    """The same tree each time for one expression, and never one shared with another: its nodes are used as keys."""
    if expression not in _parsed:
        _parsed[expression] = _parse(expression.text)
    return _parsed[expression]


def _parse(text: str) -> ast.expr:
    if len(text) > _LONGEST:
        raise ExpressionError(
            Text(f"式が {_LONGEST} 文字を超えています。", f"The expression is over {_LONGEST} characters."), _SPLIT_IT
        )
    try:
        tree = ast.parse(text.replace("\n", " ").replace("\u3000", " ").strip(), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = Text("式{code}を読めません（{why}）。", "The expression {code} cannot be read ({why}).")
        remedy = Text(
            "記号は半角で書き（==、<=、>=）、数値に単位は付けません。括弧と引用符の対応も確認してください。",
            "Use half-width signs (==, <=, >=), give numbers no unit, and check the brackets and quotation marks.",
        )
        raise ExpressionError(message.fill(code=quoted(text), why=getattr(error, "msg", "syntax")), remedy) from None
    return tree


def parse_strictly(expression: Expression) -> ast.expr:
    """Also refuses what Python only warns of, syntax outside the allow-list, and nesting that no rule needs."""
    with warnings.catch_warnings(action="error"):
        tree = parse(expression)
    level: list[ast.AST] = [tree]
    allowed = True
    for _ in range(_DEEPEST):
        allowed = allowed and all(type(node) in _ALLOWED for node in level)
        if not (level := [child for node in level for child in ast.iter_child_nodes(node)]):
            break
    else:
        raise ExpressionError(Text("式の入れ子が深すぎます。", "The expression is nested too deeply."), _SPLIT_IT)
    if not allowed:
        raise not_allowed(tree)
    return tree
