"""Lists what a document was read to say on each of the six items that reviewers query most."""

from collections.abc import Iterator
from itertools import groupby

from calclint.core.text import Text, listed
from calclint.inputs.documents.document import Document
from calclint.inputs.documents.provenance import FactGroup, Provenance, SheetFact
from calclint.inputs.documents.quoting import mark_name, quotation, storey_name
from calclint.model import Connector
from calclint.prose.claims import composite_claims
from calclint.prose.facts.beam import JoinedBeam
from calclint.prose.facts.facts import CallOut, Facts, TextPlace
from calclint.prose.facts.lookup import call_out_text
from calclint.prose.facts.rebuttals import claim_text
from calclint.prose.facts.scopes import Scope
from calclint.prose.facts.slab import JoinedSlab

_TITLES = {
    "weld_pitch": Text("焼抜き栓溶接のピッチ", "Pitch of plug welds"),
    "studs": Text("頭付きスタッドの径とピッチ", "Diameter and pitch of studs"),
    "methods": Text("接合方法（併用の有無）", "Method of connection, alone or mixed"),
    "stiffness": Text("剛性増大率", "Stiffness factor"),
    "composite": Text("合成梁の記述", "Composite wording"),
    "fire": Text("耐火認定とスパン・荷重", "Fire certificate, span and load"),
}
_DEGREES = {
    "full": Text("完全合成梁", "fully composite"),
    "partial": Text("不完全合成梁", "partially composite"),
    "composite": Text("合成梁", "composite"),
}
_SLAB_VALUES = {
    "certificate": Text("{value}", "{value}"),
    "live_load": Text("積載荷重 {value:,.0f} N/m²", "live load {value:,.0f} N/m²"),
    "finish_load": Text("仕上荷重 {value:,.0f} N/m²", "finishes {value:,.0f} N/m²"),
    "total_load": Text("積載＋仕上荷重 {value:,.0f} N/m²", "live load plus finishes {value:,.0f} N/m²"),
}
_SPAN, _HOURS = Text("スパン {value:,.0f} mm", "span {value:,.0f} mm"), Text("{value:g} 時間耐火", "{value:g} h")
_NO_PITCH = Text("{method}（ピッチの記載なし）", "{method}, no pitch")
_PITCH_ELSEWHERE = Text("{method}（ピッチは別の箇所による）", "{method}, pitch given elsewhere")
_NO_FIGURE = Text("スラブを考慮（値の記載なし）", "slab counted, no figure")
_UNREAD_FACTOR = Text("剛性の記述あり（読み取れず）", "stiffness mentioned, not understood")
_CHECKED = Text("有効幅とスタッド本数の検討あり（内容は未確認）", "effective width and studs calculated (not verified)")
_BOTH = Text("{methods}の併用", "{methods} together")

_Entry = tuple[str, Text, Scope, TextPlace]


def add_to_fact_sheet(
    provenance: Provenance, document: Document, facts: Facts, beams: list[JoinedBeam], slabs: list[JoinedSlab]
) -> None:
    """What is said again of the same members is listed once, at its first place."""
    for name, title in _TITLES.items():
        provenance.items.setdefault(name, FactGroup(name, title, []))
    entries = sorted([*_of_beams(beams), *_of_text(facts), *_of_slabs(slabs, facts)], key=lambda entry: entry[3][:2])
    seen = set()
    for name, value, scope, place in entries:
        storey, mark = storey_name(scope), mark_name(scope)
        if (name, value, storey, mark) not in seen:
            seen.add((name, value, storey, mark))
            fact = SheetFact(value, Text(storey, storey), mark, quotation(document, place))
            provenance.items[name].facts.append(fact)


def _written(call_out: CallOut, *, with_figures: bool = True) -> Text:
    connector = Connector.model_validate({"method": call_out.method, **(call_out.figures if with_figures else {})})
    return Text(call_out_text(connector, "ja"), call_out_text(connector, "en"))


def _of_beams(beams: list[JoinedBeam]) -> Iterator[_Entry]:
    for beam in (beam for beam in beams if beam.call_outs and beam.borrowed != "connectors"):
        for call_out in beam.call_outs:
            value = _written(call_out)
            if not call_out.is_stud and not call_out.figures:
                is_elsewhere = beam.pitch and (beam.pitch.figures or beam.pitch.pitch_is_elsewhere)
                value = (_PITCH_ELSEWHERE if is_elsewhere else _NO_PITCH).fill(method=value)
            if call_out.figures or not call_out.is_stud:
                yield "studs" if call_out.is_stud else "weld_pitch", value, beam.scope, call_out.place
        methods = list(dict.fromkeys(_written(call_out, with_figures=False) for call_out in beam.call_outs))
        yield "methods", _BOTH.fill(methods=listed(methods)) if methods[1:] else methods[0], beam.scope, beam.place


def _of_text(facts: Facts) -> Iterator[_Entry]:
    # The factors for a slab on one side and on both are one entry.
    for _, group in groupby(facts.factors, lambda factor: (factor.place.number, factor.place.subject.members)):
        first, *others = group
        values = dict.fromkeys(each.value for each in (first, *others) if each.value is not None)
        figures = " / ".join(f"{value:.3f}".removesuffix("0") for value in values)
        in_words = _UNREAD_FACTOR if first.is_guessed else _NO_FIGURE
        yield "stiffness", Text(figures, figures) if figures else in_words, first.place.subject, first.place
    for place in facts.claims:
        for claim in composite_claims(claim_text(place.passage)):
            scope = place.subject if claim.role == "any" else place.subject._replace(roles=frozenset([claim.role]))
            yield "composite", _DEGREES[claim.degree], scope, place
    for place in facts.composite_checks:
        yield "composite", _CHECKED, place.subject, place


def _of_slabs(slabs: list[JoinedSlab], facts: Facts) -> Iterator[_Entry]:
    for slab in slabs:
        values = [_HOURS.fill(value=slab.hours.value)] if slab.hours else []
        said = [(_SLAB_VALUES[name], slab.particulars[name]) for name in _SLAB_VALUES if name in slab.particulars]
        if slab.span:
            said.insert("certificate" in slab.particulars, (_SPAN, slab.span))
        values += (text.fill(value=particular.value) for text, particular in said)
        yield "fire", listed(values), slab.scope, said[0][1].place
    used = {slab.hours.place[:2] for slab in slabs if slab.hours}
    for hours in facts.hours:
        is_of_floor = hours.place.subject.parts & {"floor", "roof"} and not hours.place.subject.slabs
        if is_of_floor and (hours.place[:2] not in used or hours.place.subject.levels):
            yield "fire", _HOURS.fill(value=hours.value), hours.place.subject, hours.place
