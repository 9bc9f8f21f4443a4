"""The subjects of one kind in a package, and the alternatives to them."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from calclint.engine.runtime.alike import Alike
from calclint.model import Package
from calclint.results import Outcome
from calclint.rules.subjects import SubjectKind, alternatives_of

WORST_FIRST: tuple[Outcome, ...] = ("fail", "unknown", "pass", "not_applicable")


class Population:
    """The subjects of one kind, followed in `alike` by their alternatives, which are judged as they are."""

    def __init__(self, kind: SubjectKind, package: Package) -> None:
        subjects = list(kind.elements(package))
        self.size = len(subjects)
        self.owners: dict[int, tuple[int, str]] = {}
        """For the position of each alternative, that of its subject, and its name."""
        for position in range(self.size if hasattr(kind.model, "alternatives") else 0):
            for name, alternative in alternatives_of(subjects[position]):
                self.owners[len(subjects)] = position, name
                subjects.append(alternative)
        self.alike = Alike(subjects, kind.model)

    @cached_property
    def positions(self) -> dict[str, int]:
        """By id."""
        return {subject.id: position for position, subject in enumerate(self.alike.subjects[: self.size])}

    def subjects_among(self, positions: list[int]) -> int:
        """How many of these are not alternatives."""
        return sum(position < self.size for position in positions) if self.owners else len(positions)

    def governing(self, groups: Sequence[list[int]], outcomes: Sequence[Outcome]) -> Sequence[list[int]]:
        """`groups` with one position for each subject: its own, unless an alternative has a worse outcome."""
        if not self.owners:
            return groups
        ranks = {
            position: WORST_FIRST.index(o) for group, o in zip(groups, outcomes, strict=True) for position in group
        }
        worst = list(range(self.size))
        for position, (owner, _) in self.owners.items():
            if ranks[position] < min(ranks[worst[owner]], WORST_FIRST.index("pass")):
                worst[owner] = position
        standing = set(worst)
        return [[position for position in group if position in standing] for group in groups]

    def by_name(self, positions: list[int]) -> dict[str, list[int]]:
        """The positions of their subjects, by the name of the alternative. A subject itself has none."""
        if not self.owners:
            return {"": positions}
        named = defaultdict(list)
        for position in positions:
            owner, name = self.owners.get(position, (position, ""))
            named[name].append(owner)
        return named
