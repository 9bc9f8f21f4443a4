"""What compiled functions share while they run against one package."""

from collections.abc import Sized
from functools import cached_property
from typing import Any

from calclint.engine.compile.function import Frame, Function
from calclint.engine.runtime.population import Population
from calclint.engine.runtime.trace import Trace
from calclint.model import Package
from calclint.rules.subjects import SUBJECT_KINDS, RunFacts


class BudgetSpentError(Exception):
    """A house rule took more steps than any sound rule needs."""


class Session:
    def __init__(self, package: Package, facts: RunFacts) -> None:
        self.package = package
        self.facts = facts
        """What the rules know of the run. It grows once the waivers have been applied."""
        self.steps_left = 0
        self.reads: dict[str, None] = {}
        """The fields of elements that functions have read since it was last cleared, in order."""
        self.memo: dict[Any, Any] = {}
        """Cached quantities and indexes."""
        self.trace = Trace()

    @cached_property
    def populations(self) -> dict[str, Population]:
        return {name: Population(kind, self.package) for name, kind in SUBJECT_KINDS.items()}

    def traced(self, function: Function, *arguments: Any) -> tuple[Frame, Trace]:
        trace = self.trace = Trace()
        return function.run(self, *arguments), trace

    def spend(self, items: object, steps_each: int) -> None:
        self.steps_left -= steps_each * (len(items) if isinstance(items, Sized) else 1)
        if self.steps_left < 0:
            raise BudgetSpentError
