"""Rules and shared quantities, as their files state them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from calclint.core.text import Text
from calclint.core.tree import Map, Mark, Seq
from calclint.results import Severity
from calclint.rules.field_names import with_field_names
from calclint.rules.subjects import INPUT


class Expression(NamedTuple):
    text: str
    mark: Mark


class Term(NamedTuple):
    """A named value. With a label it is a line of the working."""

    name: str
    expression: Expression
    label: Text | None = None
    symbol: str = ""
    unit: Text = Text("", "")


class Phrase(NamedTuple):
    """A sentence with `{expression}` fields, said when its condition holds and its fields are known."""

    id: str
    text: Text
    mark: Mark
    when: Expression | None = None
    at: Expression | None = None
    unconfirmed: bool = False


class Guard(NamedTuple):
    """A condition outside which the answer is out of scope."""

    require: Expression
    otherwise: Text
    follows: tuple[str, ...] = ()
    """The rules that report the same cause as a failure."""


class Citation(NamedTuple):
    document: str
    section: Text


class Parameter(NamedTuple):
    value: float
    label: Text


class SharedQuantity(NamedTuple):
    """A calculation that rules share and call like a function."""

    term: Term
    parameters: tuple[str, ...]
    choices: Mapping[str, tuple[str, ...]]
    """The words that a parameter takes and, under `value`, those that it gives."""
    gives: Literal["number", "flag"] | None
    """Where this is stated, a call can be compiled without the quantity, which a package may never need."""
    lets: tuple[Term, ...]
    scope: tuple[Guard, ...]
    notes: tuple[Phrase, ...]
    cached: bool
    """Computed once for each set of arguments, and left out of the working."""


class Concern(NamedTuple):
    """A sort of member that a topic counts: the elements of `kind` for which `when` is not false."""

    kind: str
    label: Text
    when: Expression | None
    wants: tuple[Expression, ...]
    """Where one of these is unknown, the member was not checked."""
    could_use: tuple[Expression, ...]
    """What would let a rule judge a member that none has judged."""
    also_wants: tuple[tuple[Expression, Text], ...] = ()
    """Where one is unknown, a member that passed was only partly checked. Its text says what `{field}` is for."""
    is_exception: bool = False
    """It is counted apart from the usual sort, and not mentioned where there is none."""


class Topic(NamedTuple):
    id: str
    title: Text
    concerns: tuple[Concern, ...]


class Wording(NamedTuple):
    """What a rule or one of its checks says."""

    title: Text
    item: Text
    """What is checked, in words that suit a pass as well as a failure."""
    why: Text
    message: tuple[Phrase, ...]
    fix: tuple[Phrase, ...]
    query: tuple[Phrase, ...]
    notes: tuple[Phrase, ...]


class RuleFile(NamedTuple):
    path: Path
    logic: Map
    """All but the keys of Wording, which it may lack."""
    whole: Callable[[], Map]


@dataclass(frozen=True, eq=False)
class Check:
    """One requirement of a rule. What its file leaves out is taken from the rule's header."""

    name: str
    """Empty where the rule is a single file."""
    kinds: tuple[str, ...]
    when: Expression | None
    each: tuple[Term, ...]
    lets: tuple[Term, ...]
    scope: tuple[Guard, ...]
    require: Expression
    show: tuple[Term, ...]
    at: tuple[Expression, ...]
    """A finding points to the first of these fields that is stated."""
    wording: Callable[[], Wording]
    sources: tuple[Citation, ...]
    unconfirmed: bool
    topic: str | None
    """The line of the verdict that counts what it judged. rules/topics.yaml lists them."""
    paperwork: bool
    """A pass shows only that something is named, so the topic does not count the member as judged."""
    screens: bool
    """It can judge the facts of a bare document, which may leave much unsaid."""
    gives_ratio: bool
    """Its `actual` and `limit` are a demand and a capacity, not a limit of scope or detailing."""
    path: Path


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    family: str
    severity: Severity
    parameters: Mapping[str, Parameter]
    checks: tuple[Check, ...]
    reports: str | None
    """The kind of discrepancy, found while loading, that it turns into findings."""
    wording: Callable[[], Wording]
    sources: tuple[Citation, ...]
    unconfirmed: bool
    """It rests on a figure that has not been read in its source, so it is never an error."""
    path: Path
    built_in: bool

    @property
    def title(self) -> Text:
        return self.wording().title

    @property
    def item(self) -> Text:
        return self.wording().item

    @property
    def why(self) -> Text:
        """The reason, with the fields that it names worded."""
        return with_field_names(self.wording().why, None)

    @property
    def kinds(self) -> tuple[str, ...]:
        kinds = [kind for check in self.checks for kind in check.kinds]
        return tuple(dict.fromkeys([INPUT, *kinds] if self.reports else kinds))

    @property
    def screens(self) -> bool:
        return any(check.screens for check in self.checks)

    @property
    def judges_waivers(self) -> bool:
        """Such a rule runs last, when it is known which waivers were used."""
        return self.kinds == ("waiver",)

    @property
    def logic(self) -> list[str]:
        """What it checks, a line for each step, as `explain` prints it."""
        lines = []
        for check in self.checks:
            lines += [
                *([f"# {check.name}: for each {', '.join(check.kinds)}"] if check.name else []),
                *([f"when {check.when.text}"] if check.when else []),
                *(f"for each {term.name} in {term.expression.text}" for term in check.each),
                *(f"{term.name} = {term.expression.text}" for term in check.lets),
                *(f"in scope if {guard.require.text}" for guard in check.scope),
                f"require {check.require.text}",
            ]
        return [" ".join(line.split()) for line in lines]

    def severity_of(self, check: Check) -> Severity:
        return "warning" if check.unconfirmed and self.severity == "error" else self.severity


def rule_from(file: RuleFile, family: str, check_files: Sequence[RuleFile], *, built_in: bool) -> Rule:
    """A file with a requirement is a whole rule. One without is the header of `check_files`."""
    header, checks = file.logic, [_check(each.path.stem, each, file) for each in check_files]
    return Rule(
        id=header["id"],
        family=family,
        severity=header["severity"],
        parameters={
            name: Parameter(float(entry["value"]), text_from(entry))
            for tree in (header, *(each.logic for each in check_files))
            for name, entry in (tree.get("parameters") or {}).items()
        },
        checks=(_check("", file, file),) if "require" in header else tuple(checks),
        reports=header.get("reports"),
        wording=cache(lambda: _wording("", file.whole(), file.whole())),
        sources=_citations(header),
        unconfirmed=_flag(header, "unconfirmed"),
        path=file.path,
        built_in=built_in,
    )


def _check(name: str, file: RuleFile, header_file: RuleFile) -> Check:
    tree, header = file.logic, header_file.logic

    def stating(key: str) -> Map:
        return tree if key in tree else header

    return Check(
        name=name,
        kinds=_names(tree["for"]),
        when=_optional(tree, "when"),
        each=_terms(tree.get("each")),
        lets=_terms(tree.get("let")),
        scope=_scope(tree),
        require=_expression(tree, "require"),
        show=_terms(tree.get("show")),
        at=_expressions(tree, "at"),
        wording=cache(lambda: _wording(name, file.whole(), header_file.whole())),
        sources=_citations(stating("sources")),
        unconfirmed=_flag(tree, "unconfirmed") or _flag(header, "unconfirmed"),
        topic=stating("topic").get("topic"),
        paperwork=_flag(stating("paperwork"), "paperwork"),
        screens=_flag(stating("screens"), "screens"),
        gives_ratio=_flag(stating("ratio"), "ratio"),
        path=file.path,
    )


def _wording(check_name: str, tree: Map, header: Map) -> Wording:
    def stating(key: str) -> Map:
        return tree if key in tree else header

    return Wording(
        title=text_from(stating("title")["title"]),
        item=text_from(stating("item").get("item") or stating("title")["title"]),
        why=text_from(stating("why").get("why") or ""),
        message=_phrases(tree, "message", check_name),
        fix=_phrases(stating("fix"), "fix"),
        query=_phrases(stating("query"), "query"),
        notes=_phrases(tree, "notes", check_name),
    )


def quantity_from(name: str, tree: Map) -> SharedQuantity:
    return SharedQuantity(
        term=_term(name, tree, tree.mark),
        parameters=tuple(tree.get("of", ())),
        choices={name: tuple(words) for name, words in tree.get("choices", {}).items()},
        gives=tree.get("gives"),
        lets=_terms(tree.get("let")),
        scope=_scope(tree),
        notes=_phrases(tree, "notes", name),
        cached=_flag(tree, "cached"),
    )


def topic_from(name: str, tree: Map) -> Topic:
    concerns = (
        Concern(
            entry["for"],
            text_from(entry),
            _optional(entry, "when"),
            _expressions(entry, "wants"),
            _expressions(entry, "could_use"),
            tuple(
                (_expression(each, "value"), text_from({"ja": "{field}", "en": "{field}", **each}))
                for each in entry.get("also_wants") or ()
            ),
            bool(entry.get("exception")),
        )
        for entry in tree["concerns"]
    )
    return Topic(name, text_from(tree), tuple(concerns))


def _names(value: str | Sequence[str]) -> tuple[str, ...]:
    return (value,) if isinstance(value, str) else tuple(value)


def _citations(tree: Map) -> tuple[Citation, ...]:
    return tuple(Citation(entry["document"], text_from(entry.get("section") or "")) for entry in tree["sources"])


def _flag(tree: Map, key: str) -> bool:
    return str(tree.get(key)).lower() == "true"


def text_from(value: Any) -> Text:
    """An office that works in one language writes one text, which then serves for both."""
    if isinstance(value, str):
        return Text(value.strip(), value.strip())
    return Text(value.get("ja", value.get("en")).strip(), value.get("en", value.get("ja")).strip())


def _expression(tree: Map, key: str) -> Expression:
    return Expression(tree[key], tree.marks[key])


def _optional(tree: Map, key: str) -> Expression | None:
    return _expression(tree, key) if tree.get(key) else None


def _expressions(tree: Map, key: str) -> tuple[Expression, ...]:
    if isinstance(value := tree.get(key), Seq):
        return tuple(map(Expression, value, value.marks))
    return (_expression(tree, key),) if value else ()


def _term(name: str, entry: str | Map, mark: Mark) -> Term:
    if isinstance(entry, str):
        return Term(name, Expression(entry, mark))
    label = text_from(entry) if "ja" in entry or "en" in entry else None
    return Term(name, _expression(entry, "value"), label, entry.get("symbol", ""), text_from(entry.get("unit", "")))


def _terms(tree: Map | None) -> tuple[Term, ...]:
    return tuple(_term(name, entry, tree.marks[name]) for name, entry in tree.items()) if tree else ()


def _scope(tree: Map) -> tuple[Guard, ...]:
    return tuple(
        Guard(_expression(entry, "require"), text_from(entry["otherwise"]), _names(entry.get("follows") or ()))
        for entry in tree.get("scope") or ()
    )


def _phrases(tree: Map, key: str, owner: str = "") -> tuple[Phrase, ...]:
    value = tree.get(key)
    if value is None:
        return ()
    entries = zip(value, value.marks, strict=True) if isinstance(value, Seq) else [(value, tree.marks[key])]
    prefix = f"{owner}.{key}" if owner else key
    return tuple(_phrase(f"{prefix}.{number}", *entry) for number, entry in enumerate(entries, start=1))


def _phrase(name: str, entry: str | Map, mark: Mark) -> Phrase:
    if isinstance(entry, str):
        return Phrase(name, text_from(entry), mark)
    when, at = _optional(entry, "when"), _optional(entry, "at")
    return Phrase(name, text_from(entry), mark, when, at, _flag(entry, "unconfirmed"))
