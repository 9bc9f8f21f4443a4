"""Deck products: what a name tells, the properties of QL99, and the weight of a slab. All for a metre of width."""

import re
import unicodedata
from functools import lru_cache
from itertools import pairwise
from math import isclose, sqrt
from typing import Any, Literal, NamedTuple

from calclint.core.text import Text
from calclint.formulas.slabs.loads import SLAB_MODULAR_RATIO
from calclint.formulas.tables import OutOfRange, TableValue, at_most, table, table_value

STEEL_WEIGHT_KN_M3 = 77
# A composite deck has about this much steel for each millimetre of its thickness: QL99 has 1,350 to 1,480.
_USUAL_AREA_MM2_M = 1420


class DeckMaker(NamedTuple):
    """`key` is the same for every way of writing one maker's name, and empty where no maker is known."""

    key: str
    ja: str
    en: str


class DeckFamily(NamedTuple):
    """`unnamed` is a name that gives only dimensions, and `unlisted` a product that is not known."""

    profile: Literal["wide", "narrow", "not_composite", "unnamed", "unlisted"]
    maker: DeckMaker
    calculated: bool


class BareDeck(NamedTuple):
    """`rib_concrete_mm` is the concrete in the ribs, as a depth. `continuity` multiplies a continuous deflection."""

    weight_n_m2: float
    inertia_cm4_m: float
    modulus_cm3_m: float
    rib_concrete_mm: float
    rib_pitch_mm: float
    continuity: float


class SlabProperties(NamedTuple):
    """cIn, cZc, cZt and cSn of the cracked section, and eZt of the uncracked one."""

    inertia_cm4_m: float
    compression_modulus_cm3_m: float
    tension_modulus_cm3_m: float
    first_moment_cm3_m: float
    cracking_modulus_cm3_m: float


def _squeezed(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).upper().split())


@lru_cache(maxsize=256)
def deck_maker(name: str) -> DeckMaker:
    """The maker that a company's name, present or former, stands for."""
    typed = _squeezed(name)
    for key, maker in table("decks")["makers"].items():
        if typed == key.upper() or any(known in typed for known in maker["names"]):
            return DeckMaker(key, maker["ja"], maker["en"])
    return DeckMaker(re.sub(r"株式会社|\(株\)", "", typed), name, name)


@lru_cache(maxsize=256)
def deck_family(product: str) -> DeckFamily:
    """What a product name tells of the deck's profile and maker, and whether its properties are held."""
    data, typed = table("decks"), unicodedata.normalize("NFKC", product).upper()
    for family in data["families"]:
        if re.search(family["pattern"], typed):
            return DeckFamily(family["profile"], deck_maker(family.get("maker", "")), family.get("calculated", False))
    named = any(letter.isalpha() for letter in re.sub(data["plain_words"], "", typed))
    return DeckFamily("unlisted" if named else "unnamed", deck_maker(""), False)


def deck_strength_n_mm2(grade: str) -> TableValue:
    """F of a deck's steel. A grade that is not listed takes the least."""
    strengths = table("decks")["strength_n_mm2"]
    return table_value(strengths.get(grade, min(strengths.values())))


def has_bare_deck(height_mm: float, thickness_mm: float) -> bool:
    """Whether QL99 comes in this height and thickness."""
    return _entry(height_mm, thickness_mm) is not None


@lru_cache(maxsize=64)
def bare_deck(height_mm: float, thickness_mm: float) -> BareDeck:
    """A QL99 deck before its concrete has set."""
    entry = _listed(height_mm, thickness_mm) | {"rib_pitch_mm": table("decks")["rib_pitch_mm"]}
    return BareDeck(*(float(entry[name]) for name in BareDeck._fields))


@lru_cache(maxsize=1024)
def slab_properties(height_mm: float, thickness_mm: float, topping_mm: float) -> SlabProperties:
    """The maker's properties of a QL99 slab, in a straight line between the toppings of its table."""
    for (thin, *below), (thick, *above) in pairwise(_listed(height_mm, thickness_mm)["sections"]):
        if at_most(thin, topping_mm) and at_most(topping_mm, thick):
            share = (topping_mm - thin) / (thick - thin)
            return SlabProperties(*(low + (high - low) * share for low, high in zip(below, above, strict=True)))
    raise OutOfRange(
        Text(
            "断面性能表にあるのは、山上コンクリート厚 60～100 mm です。",
            "The table of properties covers toppings of 60 to 100 mm.",
        )
    )


@lru_cache(maxsize=1024)
def estimated_properties(height_mm: float, thickness_mm: float, topping_mm: float) -> SlabProperties:
    """Rough properties of a slab on any usual deck: good for noticing a slip, and not for design."""
    steel = SLAB_MODULAR_RATIO * _USUAL_AREA_MM2_M * thickness_mm / 1000
    depth, whole = topping_mm + height_mm / 2, topping_mm + height_mm
    own_inertia = steel * height_mm**2 / 6
    axis = sqrt(steel**2 + 2 * steel * depth) - steel
    cracked = axis**3 / 3 + steel * (depth - axis) ** 2 + own_inertia
    # The uncracked section: the topping, ribs that are half concrete, and the deck.
    lower = height_mm / 2 + steel
    centroid = (topping_mm**2 / 2 + lower * depth) / (topping_mm + lower)
    uncracked = (
        topping_mm**3 / 3 + lower * depth**2 + height_mm**3 / 24 + own_inertia - (topping_mm + lower) * centroid**2
    )
    tension = cracked / (whole - axis) / SLAB_MODULAR_RATIO
    return SlabProperties(cracked / 10, cracked / axis, tension, axis**2 / 2, uncracked / centroid)


def concrete_load_n_m2(unit_weight_kn_m3: float, topping_mm: float, rib_concrete_mm: float) -> float:
    """The weight of the concrete above the crest and in the ribs."""
    return unit_weight_kn_m3 * (topping_mm + rib_concrete_mm)


def steel_load_n_m2(area_mm2_m: float) -> float:
    """The weight of so much reinforcement in each metre."""
    return STEEL_WEIGHT_KN_M3 * area_mm2_m / 1000


@lru_cache(maxsize=64)
def _entry(height_mm: float, thickness_mm: float) -> dict[str, Any] | None:
    decks = table("decks")["decks"]
    return next(
        (d for d in decks if isclose(d["height_mm"], height_mm) and isclose(d["thickness_mm"], thickness_mm)), None
    )


def _listed(height_mm: float, thickness_mm: float) -> dict[str, Any]:
    if (entry := _entry(height_mm, thickness_mm)) is None:
        raise OutOfRange(
            Text("QL99 には、この山高と板厚の製品がありません。", "QL99 has no deck of this height and thickness.")
        )
    return entry
