"""Plain data that remembers where each value came from. Every reader produces it."""

from collections.abc import Iterable
from string import ascii_uppercase
from typing import Any, Protocol

from calclint.core.location import Location


class ParserMark(Protocol):
    """A parser's own position, from 0. Kept as it is, since few are ever shown."""

    @property
    def name(self) -> str: ...
    @property
    def line(self) -> int: ...
    @property
    def column(self) -> int: ...


# A bare (file, line, column) is much quicker to make than a Location.
Mark = Location | ParserMark | tuple[str, int, int]
FieldPath = tuple[str | int, ...]


class TableRow(Location):
    """The mark of a workbook's row. It knows the column of each field, so that empty cells need no marks."""

    columns: dict[tuple[str, ...], str]

    def cell_of(self, path: FieldPath) -> Location | None:
        """The cell of a field, or the first cell of a nested object."""
        letters = next((letters for field, letters in self.columns.items() if field[: len(path)] == path), None)
        row = (self.cell or "").lstrip(ascii_uppercase)
        return Location(self.file, sheet=self.sheet, cell=letters + row) if letters else None


class Map(dict[str, Any]):
    """A mapping. `mark` is where it starts, and `marks` where each key stands."""

    __slots__ = ("mark", "marks")

    def __init__(self, mark: Mark) -> None:
        self.mark = mark
        self.marks: dict[str, Mark] = {}

    def put(self, key: str, value: Any, mark: Mark) -> None:
        self[key] = value
        self.marks[key] = mark


class ImportedMap(Map):
    """An element that comes from a model. What it lacks is to be typed in `home`, at `within`: not in the model."""

    __slots__ = ("home", "within")

    def __init__(self, element: Map, home: Map, within: FieldPath) -> None:
        self.update(element)
        self.mark, self.marks = element.mark, element.marks
        self.home, self.within = home, within


class Seq(list[Any]):
    """A list. `mark` is where it starts, and `marks` where each item stands."""

    __slots__ = ("mark", "marks")

    def __init__(self, mark: Mark) -> None:
        self.mark = mark
        self.marks: list[Mark] = []

    def add(self, value: Any, mark: Mark) -> None:
        self.append(value)
        self.marks.append(mark)

    def with_items(self, items: Iterable[Any]) -> "Seq":
        """A list in the same place, with one of `items` for each of this one's."""
        result = Seq(self.mark)
        result.extend(items)
        result.marks = list(self.marks)
        return result


def location_of(mark: Mark) -> Location:
    if isinstance(mark, tuple):
        return mark if isinstance(mark, Location) else Location(*mark)
    return Location(mark.name, mark.line + 1, mark.column + 1)


def locate(root: Map | Seq, path: Iterable[str | int]) -> Location:
    """Where the value at `path` stands or, if it is absent, the nearest thing that would hold it."""
    node: Any = root
    mark = root.mark
    steps = tuple(path)
    row, within_row = None, steps
    imported, within_element = None, steps
    for depth, step in enumerate(steps):
        if isinstance(node, ImportedMap):
            imported, within_element = node, steps[depth:]
        if isinstance(node, Map) and isinstance(node.mark, TableRow):
            row, within_row = node.mark, steps[depth:]
        if isinstance(node, Map) and isinstance(step, str) and step in node.marks:
            node, mark = node.get(step), node.marks[step]
        elif isinstance(node, Seq) and isinstance(step, int) and step < len(node):
            node, mark = node[step], node.marks[step]
        else:
            node = None
            break
    if node is not None and node != {}:
        return location_of(mark)
    location = (row.cell_of(within_row) if row else None) or location_of(mark)
    if imported is not None and location.file != location_of(imported.home.mark).file:
        return locate(imported.home, (*imported.within, *within_element))
    return location
