"""What expressions compile to: closures over a frame, which is the list of a function's variables in one run."""

import ast
from collections.abc import Callable
from functools import cached_property
from operator import itemgetter
from typing import Any, NamedTuple, Protocol

from calclint.core.problems import Problem
from calclint.engine.compile.types import NOTHING, Type
from calclint.rules.definitions import Term

Frame = list[Any]
"""The session, the arguments, and then the variables."""
SESSION = 0
Computation = Callable[[Frame], Any]


def field_key(model: type, name: str) -> str:
    """How a running function notes that it read a field."""
    return f"{model.__name__}.{name}"


class Origin(NamedTuple):
    """The field that a value was read from: `path` within `holder`."""

    holder: "Slot"
    path: str
    model: Any
    """The class that declares the last field of the path."""


class Slot(NamedTuple):
    """A compiled expression."""

    compute: Computation
    type: Type
    offset: int | None = None
    """Where the frame keeps its value, if it does."""
    literal: Any = None
    origin: Origin | None = None
    term: Term | None = None
    formula: Any = None
    words: tuple[str, ...] = ()
    """Those written in the rule that it may be or, as a list, hold."""
    narrowed_to: tuple[str, ...] = ()
    """All the words that it can be, where its type does not say."""

    @property
    def choices(self) -> tuple[str, ...]:
        return self.narrowed_to or self.type.choices

    def value_in(self, frame: Frame) -> Any:
        """The value in one run of the function, or None if that run did not keep it."""
        return self.literal if self.offset is None else frame[self.offset]

    def recalled(self) -> "Slot":
        """For a later use of a value that the frame keeps."""
        return self if self.offset is None else self._replace(compute=itemgetter(self.offset))


def variable(offset: int, type_: Type, words: tuple[str, ...] = ()) -> Slot:
    """A parameter, or the item of a loop."""
    return Slot(itemgetter(offset), type_, offset, words=words)


class Callee(Protocol):
    @property
    def function(self) -> "Function": ...


class Function:
    """A rule's condition or requirement, or a shared quantity. Its first variables are its parameters."""

    body: Computation

    def __init__(self) -> None:
        self.callees: list[Callee] = []
        self.slots: dict[ast.AST, Slot] = {}
        self.result = NOTHING
        self.own_reads: set[tuple[type, str]] = set()
        self.misspellings: list[Problem] = []
        self.statements: list[Computation] = []
        self.blanks: list[None] = []
        """One for each variable."""

    @cached_property
    def reads(self) -> frozenset[tuple[type, str]]:
        """Each field, with its model, that the finished function or any that it calls may read."""
        return frozenset(self.own_reads).union(*(callee.function.reads for callee in self.callees))

    def new_offset(self) -> int:
        self.blanks.append(None)
        return len(self.blanks)

    def giving(self, result: Slot) -> "Function":
        """Finishes the function: it runs its statements, and then computes `result`."""
        statements, compute = self.statements, result.compute

        def body(frame: Frame) -> Any:
            for statement in statements:
                statement(frame)
            return compute(frame)

        self.body, self.result = body if statements else compute, result.type
        return self

    def run(self, session: object, *arguments: Any) -> Any:
        return self.body([session, *arguments, *self.blanks])
