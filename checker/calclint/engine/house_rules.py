"""Loads an office's own rules. Unlike the built-in ones they are validated in full, and run on a budget."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from calclint.core import files, limits
from calclint.core.location import Location
from calclint.core.problems import InputError, Problem, quoted
from calclint.core.resources import shipped_data
from calclint.core.text import Text
from calclint.core.tree import Map, locate
from calclint.engine.compile.program import program
from calclint.inputs.syntax.yaml_tree import read_yaml
from calclint.rules.catalog import built_in_rules
from calclint.rules.definitions import Rule, RuleFile, rule_from
from calclint.rules.schema import Role, shape_problems

HOUSE_FAMILY = "house"
_SUFFIXES = (".yaml", ".yml")
_NOT_RULES = (".", "~$")


def load_house_rules(folders: Sequence[Path]) -> tuple[Rule, ...]:
    """Raises InputError with every mistake found."""
    rules, problems = read_house_rules(folders)
    if problems:
        raise InputError(*problems)
    return tuple(rules)


def beside_built_in(house_rules: Sequence[Rule]) -> tuple[Rule, ...]:
    """All the rules. A house rule keeps an id that is not reserved, so that its waivers and baselines keep theirs."""
    own = {rule.id for rule in house_rules}
    built_in = (replace(rule, id=f"calclint-{rule.id}") if rule.id in own else rule for rule in built_in_rules())
    return (*built_in, *house_rules)


def read_house_rules(folders: Sequence[Path]) -> tuple[list[Rule], list[Problem]]:
    """The sound rules, and the mistakes in the others. A rule's family is its subfolder's name, or else `house`."""
    rules: list[Rule] = []
    problems: list[Problem] = []
    taken = {HOUSE_FAMILY, *shipped_data("reserved-names")}
    seen: set[str] = set()
    for folder in folders:
        if not (paths := rule_files_in(folder)):
            message = Text("ルールのファイル（*.yaml）がありません。", "There is no rule file (*.yaml) here.")
            problems.append(
                Problem(message, Text("パスを確認してください。", "Check the path."), Location(str(folder)))
            )
        for path in paths:
            if (real := os.path.realpath(path)) in seen:
                continue
            seen.add(real)
            family = HOUSE_FAMILY if folder in (path, path.parent) else path.parent.name
            try:
                tree = _tree_in(path)
                check_files = _check_files(path, tree)
                seen.update(map(os.path.realpath, check_files))
                rules.append(_load(tree, path, check_files, family, taken))
            except InputError as error:
                problems += error.problems
    return rules, problems


def rule_files_in(folder: Path) -> list[Path]:
    """`folder` may also be one rule file. Packages kept beside the rules are not rules."""
    if os.path.isfile(folder):  # noqa: PTH113 - Path.is_file raises where access is denied
        return [folder]

    def refuse(error: OSError) -> None:
        if not isinstance(error, FileNotFoundError):
            raise InputError(files.file_problem(error, str(error.filename)))

    found = []
    for parent, subfolders, names in os.walk(folder, onerror=refuse):
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        found += [Path(parent, name) for name in sorted(names) if _is_rule_file(name.lower())]
    return found


def whole_rule(path: Path) -> Path:
    """The header of the rule that `path` holds some checks of, since they cannot run without it. Otherwise `path`."""
    folder = Path(os.path.realpath(path if os.path.isdir(path) else path.parent))  # noqa: PTH112 - never raises
    headers = (folder.parent / f"{folder.name}{suffix}" for suffix in _SUFFIXES)
    for header in filter(os.path.isfile, headers if os.path.lexists(path) else ()):
        with suppress(InputError):
            if _check_files(header, tree := _tree_in(header)) and "id" in tree:
                return header
    return path


def _is_rule_file(name: str) -> bool:
    return name.endswith(_SUFFIXES) and ".calc." not in name and not name.startswith(_NOT_RULES)


def _tree_in(path: Path) -> Any:
    name = str(path)
    tree, problems = read_yaml(files.decode(files.read_bytes(path, name, limits.RULE_BYTES), name), name)
    if problems:
        raise InputError(*problems)
    return tree


def _check_files(path: Path, tree: Any) -> list[Path]:
    """A file with no requirement is a header, if a folder of its name holds its checks."""
    is_header = isinstance(tree, Map) and "require" not in tree and path.suffix
    return rule_files_in(path.with_suffix("")) if is_header else []


def _load(tree: Any, path: Path, check_files: Sequence[Path], family: str, taken: set[str]) -> Rule:
    checks = [(_tree_in(file), file) for file in check_files]
    role: Role = "header" if checks else "rule"
    problems = shape_problems(tree, str(path), role)
    if problems := problems + [found for check, file in checks for found in shape_problems(check, str(file), "check")]:
        raise InputError(*problems)
    if tree["id"] in taken:
        message = Text(
            "ID{id}は、ほかのルールか分類の名前と同じです。", "The id {id} is that of another rule or a family."
        )
        remedy = Text("別の ID にしてください。", "Choose another id.")
        raise InputError(Problem(message.fill(id=quoted(tree["id"])), remedy, locate(tree, ["id"])))
    taken.add(tree["id"])
    rule = rule_from(_rule_file(tree, path), family, [_rule_file(*check) for check in checks], built_in=False)
    program().verify(rule)
    return rule


def _rule_file(tree: Map, path: Path) -> RuleFile:
    return RuleFile(path, tree, lambda: tree)
