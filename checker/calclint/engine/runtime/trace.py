"""What a traced run of a rule read, computed and noted."""

from typing import Any

from calclint.engine.compile.function import Frame, Function, Slot
from calclint.engine.compile.phrases import PhrasePlan
from calclint.engine.runtime.unknown import Unknown

# A rule that walks a whole list would otherwise print a line for each item.
_MOST_LINES = 240


class Trace:
    def __init__(self) -> None:
        self.inputs: list[tuple[Slot, Any]] = []
        self.steps: list[tuple[Function, Slot, Frame]] = []
        self.noted: list[tuple[PhrasePlan, Frame]] = []

    def read(self, field: Slot, value: Any) -> None:
        if type(value) is not Unknown and len(self.inputs) < _MOST_LINES:
            self.inputs.append((field, value))

    def step(self, function: Function, slot: Slot, frame: Frame) -> None:
        if type(slot.value_in(frame)) is not Unknown and len(self.steps) < _MOST_LINES:
            self.steps.append((function, slot, frame.copy()))

    def notes(self, plans: tuple[PhrasePlan, ...], frame: Frame) -> None:
        self.noted += [(plan, frame.copy()) for plan in plans if plan.applies(frame)]
