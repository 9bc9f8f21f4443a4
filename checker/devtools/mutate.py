"""Mutates the logic of each rule and shared quantity, and lists the mutants that no example catches.

Run it with `python checker/devtools/mutate.py [NAME ...]`, naming rules, checks (`rule/check`) or quantities. A mutant
that cannot change any outcome is listed, with the reason, in equivalent_mutants.yaml.
"""

import ast
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from calclint.core.problems import InputError
from calclint.engine.compile.program import program
from calclint.engine.examples import Example, differences, examples_of
from calclint.inputs.reading import LoadedPackage
from calclint.rules.catalog import built_in_rules
from calclint.rules.definitions import Check, Expression, Guard, Rule, SharedQuantity, Term

EQUIVALENT = Path(__file__).with_name("equivalent_mutants.yaml")
_SWAPS: dict[type, tuple[type, ...]] = {
    ast.Lt: (ast.LtE, ast.GtE),
    ast.LtE: (ast.Lt, ast.Gt),
    ast.Gt: (ast.GtE, ast.LtE),
    ast.GtE: (ast.Gt, ast.Lt),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
}


class Mutant(NamedTuple):
    owner: str
    change: str
    changed: Rule | SharedQuantity


def _neighbours(number: float) -> list[float]:
    """One unit of the last digit either way: 599 and 601, 0.94 and 0.96."""
    exact = Decimal(f"{number:g}")
    unit = Decimal(1).scaleb(min(0, int(exact.as_tuple().exponent)))
    return [int(other) if unit == 1 else float(other) for other in (exact + unit, exact - unit) if other >= 0]


def _changed_expressions(expression: Expression) -> Iterator[tuple[str, Expression]]:
    tree = ast.parse(" ".join(expression.text.split()), mode="eval").body

    def trying(node: ast.AST, shown: ast.AST, field: str, value: object) -> tuple[str, Expression]:
        original, before = getattr(node, field), ast.unparse(shown)
        setattr(node, field, value)
        result = f"{before} -> {ast.unparse(shown)}", expression._replace(text=ast.unparse(tree))
        setattr(node, field, original)
        return result

    parents = {child: node for node in ast.walk(tree) for child in ast.iter_child_nodes(node)}
    for node in list(ast.walk(tree)):
        if isinstance(node, ast.Compare):
            for index, operator in enumerate(node.ops):
                for other in _SWAPS[type(operator)]:
                    yield trying(node, node, "ops", [*node.ops[:index], other(), *node.ops[index + 1 :]])
        elif (
            isinstance(node, ast.Constant) and isinstance(node.value, int | float) and not isinstance(node.value, bool)
        ):
            shown = parents[node] if isinstance(parents.get(node), ast.Compare | ast.BinOp | ast.UnaryOp) else node
            yield from (trying(node, shown, "value", other) for other in _neighbours(node.value))
        elif (
            isinstance(node, ast.List)
            and len(node.elts) > 1
            and all(isinstance(item, ast.Constant) for item in node.elts)
        ):
            for index, item in enumerate(node.elts):
                yield (
                    f"without {ast.unparse(item)}",
                    trying(node, node, "elts", node.elts[:index] + node.elts[index + 1 :])[1],
                )


def _changed(value: Any) -> Iterator[tuple[str, Any]]:
    """Every mutant of an expression, or of whatever holds some."""
    if isinstance(value, Expression):
        yield from _changed_expressions(value)
    elif isinstance(value, Term):
        yield from (
            (f"{value.name}: {change}", value._replace(expression=new)) for change, new in _changed(value.expression)
        )
    elif isinstance(value, Guard):
        yield from ((change, value._replace(require=new)) for change, new in _changed(value.require))
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            yield from ((change, (*value[:index], new, *value[index + 1 :])) for change, new in _changed(item))


def check_mutants(rule: Rule, check: Check) -> Iterator[Mutant]:
    """Each is a rule with this check alone."""
    owner = _name_of(rule, check)
    for field in ("when", "each", "lets", "scope", "require"):
        for change, new in _changed(getattr(check, field)):
            yield Mutant(owner, change, replace(rule, checks=(replace(check, **{field: new}),)))
    for name, parameter in rule.parameters.items():
        for other in _neighbours(parameter.value) if re.search(rf"\b{name}\b", _text_of(check)) else ():
            parameters = {**rule.parameters, name: parameter._replace(value=float(other))}
            changed = replace(rule, checks=(check,), parameters=parameters)
            yield Mutant(owner, f"{name}: {parameter.value:g} -> {other}", changed)


def _text_of(check: Check) -> str:
    return repr((check, check.wording()))


def _name_of(rule: Rule, check: Check) -> str:
    return f"{rule.id}/{check.name}" if check.name else rule.id


def quantity_mutants(quantity: SharedQuantity) -> Iterator[Mutant]:
    for field in ("term", "lets", "scope"):
        for change, new in _changed(getattr(quantity, field)):
            name = quantity.term.name
            yield Mutant(name, change.removeprefix(f"{name}: "), quantity._replace(**{field: new}))


@cache
def _examples(rule: Rule) -> list[tuple[Example, LoadedPackage]]:
    return [(example, example.load()) for example in examples_of(rule)]


def _is_caught(original: Rule, changed: Rule) -> bool:
    checks = {check.name for check in changed.checks}
    try:
        return any(
            any(differences(example, example.result(changed, loaded=loaded)))
            for example, loaded in _examples(original)
            if example.check in checks
        )
    except InputError:
        return True


@cache
def _names_used(owner: Rule | str) -> frozenset[str]:
    quantities = program().quantities
    text = repr(quantities[owner]) if isinstance(owner, str) else "".join(map(_text_of, owner.checks))
    direct = {name for name in re.findall(r"(\w+)\(", text) if name in quantities and name != owner}
    return frozenset(direct).union(*map(_names_used, direct))


def survivors(wanted: Callable[[str], bool] = bool) -> tuple[int, list[Mutant]]:
    """How many mutants were tried, and those that every example accepts."""
    rules: Sequence[Rule] = built_in_rules()
    quantities = dict(program().quantities)
    users = {name: [rule for rule in rules if name in _names_used(rule)] for name in quantities}
    tried, left = 0, []
    for rule in rules:
        checks = [check for check in rule.checks if wanted(rule.id) or wanted(_name_of(rule, check))]
        for mutant in (mutant for check in checks for mutant in check_mutants(rule, check)):
            assert isinstance(mutant.changed, Rule)
            tried += 1
            left += [] if _is_caught(rule, mutant.changed) else [mutant]
    try:
        for name in filter(wanted, quantities):
            for mutant in quantity_mutants(quantities[name]):
                assert isinstance(mutant.changed, SharedQuantity)
                program().use(quantities | {name: mutant.changed})
                tried += 1
                left += [] if any(_is_caught(rule, rule) for rule in users[name]) else [mutant]
    finally:
        program().use(quantities)
    return tried, left


def equivalent() -> set[tuple[str, str]]:
    entries = yaml.safe_load(EQUIVALENT.read_text(encoding="utf-8")) or []
    return {(entry["in"], change) for entry in entries for change in entry["changes"]}


def main(names: Sequence[str]) -> int:
    tried, left = survivors(lambda name: not names or name in names)
    known = equivalent()
    uncaught = [mutant for mutant in left if mutant[:2] not in known]
    for mutant in uncaught:
        print(f"{mutant.owner} | {mutant.change}")
    print(
        f"{tried} mutants: {tried - len(left)} caught, {len(left) - len(uncaught)} equivalent, {len(uncaught)} uncaught"
    )
    return int(bool(uncaught))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
