"""The rules and shared quantities that ship with calclint."""

import re
from functools import cache, partial
from pathlib import Path

from calclint.core.problems import InputError
from calclint.core.resources import RULES, shipped_data
from calclint.core.text import Language
from calclint.core.tree import Map
from calclint.inputs.syntax.yaml_tree import read_yaml
from calclint.results import Source
from calclint.rules.definitions import (
    Check,
    Rule,
    RuleFile,
    SharedQuantity,
    Topic,
    Wording,
    quantity_from,
    rule_from,
    topic_from,
)

_NOT_FAMILIES = ("quantities", "tables", "wording")
_EXAMPLES = re.compile(rb"\n(?:given|examples):")
_WORDING = re.compile(rf"\n(?:{'|'.join(Wording._fields)}):".encode())


@cache
def built_in_rules() -> tuple[Rule, ...]:
    """By family and id. The tests vouch for their shape, so start-up skips validation and their examples."""
    paths = sorted(path for path in RULES.glob("*/*.yaml") if path.parent.name not in _NOT_FAMILIES)
    return tuple(map(_rule_in, paths))


def _rule_in(path: Path) -> Rule:
    header = _rule_file(path)
    checks = () if "require" in header.logic else sorted(path.with_suffix("").glob("*.yaml"))
    return rule_from(header, path.parent.name, list(map(_rule_file, checks)), built_in=True)


def _rule_file(path: Path) -> RuleFile:
    """Its logic stands above its wording, which is most of the file and is read only if the rule has to speak."""
    return RuleFile(path, _tree_in(path, above=_WORDING), partial(_tree_in, path))


def shared_quantities() -> dict[str, SharedQuantity]:
    trees = map(_tree_in, sorted((RULES / "quantities").glob("*.yaml")))
    return {name: quantity_from(name, entry) for tree in trees for name, entry in tree.items()}


@cache
def topics() -> tuple[Topic, ...]:
    return tuple(topic_from(name, entry) for name, entry in _tree_in(RULES / "topics.yaml").items())


@cache
def sources_of(rule: Rule | Check, language: Language) -> tuple[Source, ...]:
    """A document that rules/sources.yaml does not list, such as an office's own standard, is cited as written."""
    found = []
    for document, section in rule.sources:
        entry = shipped_data("sources").get(document) or {"title": document, "short": {language: document}}
        found.append(Source(entry["title"], section.pick(language), entry["short"][language], entry.get("url")))
    return tuple(found)


@cache
def _tree_in(path: Path, above: re.Pattern[bytes] = _EXAMPLES) -> Map:
    text = above.split(path.read_bytes(), maxsplit=1)[0].decode()
    tree, problems = read_yaml(text, str(path))
    if problems:
        raise InputError(*problems)
    result: Map = tree
    return result
