"""Finds where an object that a rule read stands in the package, and so in the user's file."""

from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache
from typing import Any, NamedTuple

from pydantic import BaseModel

from calclint.core.location import Location
from calclint.core.resources import shipped_data
from calclint.core.text import Language, Text
from calclint.core.tree import FieldPath
from calclint.engine.compile.types import fields_of
from calclint.engine.runtime.unknown import Unknown
from calclint.inputs.pointing import pointed_at
from calclint.inputs.reading import LoadedPackage
from calclint.results import Need, Subject
from calclint.rules.field_names import field_label, with_field_names
from calclint.rules.subjects import SUBJECT_KINDS, identity_of

_KIND_OF: dict[type, str] = {kind.model: name for name, kind in SUBJECT_KINDS.items()}


class Place(NamedTuple):
    """A field within one element or, with no `kind`, within the package itself."""

    kind: str | None
    position: int
    path: FieldPath = ()

    @property
    def from_top(self) -> FieldPath:
        if self.kind is None:
            return self.path
        list_name = SUBJECT_KINDS[self.kind].list_name
        return (list_name, self.position, *self.path) if list_name else ("project", *self.path)

    @property
    def field(self) -> str:
        return _spelled(self.kind, self.path)[0]

    def moved(self, element: "Place", position: int) -> "Place":
        """If this place is within `element`, the same field of the element at `position`."""
        kind, own, path = self
        return Place(kind, position, path) if own == element.position and kind == element.kind else self


@cache
def _spelled(kind: str | None, path: FieldPath) -> tuple[str, str]:
    """As `Need.field` and as `Need.path`."""
    field = ".".join(step for step in Place(kind, 0, path).from_top if isinstance(step, str))
    return field, "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)[1:]


class Places:
    def __init__(self, loaded: LoadedPackage, language: Language) -> None:
        self._package, self._tree, self._language = loaded.package, loaded.tree, language
        self._workbook, self._screening = loaded.workbook, loaded.screening
        self._indexes: dict[str, dict[int, Place]] = {}
        self._locations: dict[Place, Location] = {}
        self._needs: dict[tuple[Place, bool], Need] = {}
        self._subjects: dict[tuple[str, int], Subject] = {}

    def element(self, kind: str, position: int) -> Any:
        return SUBJECT_KINDS[kind].elements(self._package)[position]

    def subject(self, kind: str, position: int) -> Subject:
        if (kind, position) not in self._subjects:
            element = self.element(kind, position)
            storey = element.id if kind == "storey" else getattr(element, "storey", None)
            mark, identity = getattr(element, "mark", None), identity_of(kind, element, screening=self._screening)
            self._subjects[kind, position] = Subject(kind, element.id, storey, mark, identity)
        return self._subjects[kind, position]

    def location(self, place: Place) -> Location:
        if (location := self._locations.get(place)) is None:
            location = self._locations[place] = pointed_at(self._tree, place.from_top)
        return location

    def find(self, holder: object, path: str, subject: Place, element: Any) -> Place:
        """The place of the field `path` of `holder`, which is most often `element`, the subject, or a part of it."""
        found = self._holder(holder, subject, element)
        return Place(found.kind, found.position, (*found.path, *path.split("."))) if path else found

    def absent_fields(self, unknown: Unknown, kind: str, position: int, element: Any) -> list[tuple[str, str]]:
        """Each field that `unknown` lacks, in the form of `Need.field`, with its label."""
        fields = (self.find(*gap, Place(kind, position), element).field for gap in unknown.unknown_gaps)
        return [(field, field_label(field).pick(self._language)) for field in fields]

    def need(self, place: Place, kind: str, position: int) -> Need:
        """What the subject at `position` lacks. Many rules lack the same field, and they share its Need."""
        if place.kind is None:
            # The top of the file would tell the reader nothing about an absent list.
            return self._need(place, None, self.location(Place(kind, position)), is_elsewhere=False)
        key = place, place.position != position or place.kind != kind
        if (need := self._needs.get(key)) is None:
            holder = self.subject(place.kind, place.position)
            need = self._needs[key] = self._need(place, holder, self.location(place), is_elsewhere=key[1])
        return need

    def _need(self, place: Place, holder: Subject | None, location: Location, *, is_elsewhere: bool) -> Need:
        field, path = _spelled(place.kind, place.path)
        if holder and is_elsewhere:
            list_name = SUBJECT_KINDS[holder.kind].list_name
            path = f"{list_name}[{holder.id}].{path}" if list_name else f"project.{path}"
        hint = self.worded(_hint(field, self._workbook), place.kind)
        return Need(path, field, field_label(field).pick(self._language), holder, location, hint, self._workbook)

    def worded(self, template: Text, kind: str | None) -> str:
        """In the reader's language, naming fields as the user's file does."""
        return self.in_own_terms(with_field_names(template, kind))

    def in_own_terms(self, text: Text) -> str:
        return (text.for_workbook() if self._workbook else text).pick(self._language)

    def _holder(self, holder: object, subject: Place, element: Any) -> Place:
        if holder is element:
            return subject
        if holder is self._package:
            return Place(None, 0)
        if type(holder) in _KIND_OF:
            kind = _KIND_OF[type(holder)]
            return self._index(kind).get(id(holder)) or self._stood_in_for(kind, holder) or subject
        if path := next((path for part, path in _parts(element) if part is holder), None):
            return Place(subject.kind, subject.position, path)
        return next((place for kind in SUBJECT_KINDS if (place := self._index(kind).get(id(holder)))), subject)

    def _stood_in_for(self, kind: str, alternative: Any) -> Place | None:
        """An alternative, such as a slab with an equivalent deck, has the id of the element that it stands in for."""
        elements = enumerate(SUBJECT_KINDS[kind].elements(self._package))
        return next((Place(kind, position) for position, element in elements if element.id == alternative.id), None)

    def _index(self, kind: str) -> dict[int, Place]:
        if kind not in self._indexes:
            self._indexes[kind] = {
                id(part): Place(kind, position, path)
                for position, element in enumerate(SUBJECT_KINDS[kind].elements(self._package))
                for part, path in ((element, ()), *_parts(element))
            }
        return self._indexes[kind]


def _parts(element: BaseModel) -> Iterator[tuple[BaseModel, FieldPath]]:
    for name in _nested_fields(type(element)):
        value = getattr(element, name)
        if isinstance(value, list):
            yield from ((item, (name, position)) for position, item in enumerate(value))
        else:
            yield value, (name,)


@cache
def _nested_fields(model: type[BaseModel]) -> tuple[str, ...]:
    return tuple(name for name, field in fields_of(model).items() if (field.type.item or field.type).is_model)


@cache
def _hint(field: str, workbook: bool) -> Text:
    for pattern, entry in shipped_data("hints").items():
        if fnmatchcase(field, pattern) and (workbook or not entry.get("workbook_only")):
            return Text(entry["ja"], entry["en"])
    return Text("", "")
