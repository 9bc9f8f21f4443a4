"""Reduces a sentence to what it says itself: terms become single marks; quotations, asides and empty boxes go."""

import re
from typing import NamedTuple

from calclint.prose.claims.claim import Degree, Role
from calclint.prose.claims.sentences import ProseSentence
from calclint.prose.claims.vocabulary import Vocabulary, vocabulary

# Term n is written as private-use character n, so that rewriting the text cannot lose track of it.
_FIRST_MARK = 0xE000
MARK = re.compile("[\ue000-\ue3ff]")


class KeyTerm(NamedTuple):
    degree: Degree | None  # None where the term itself denies: 非合成, non-composite
    phrase: str
    is_effect: bool  # 合成効果, composite action: says nothing of strength unless the clause does
    is_loose: bool  # does not name a beam, so may be said of a slab or a column
    roles: tuple[Role, ...]


class Outline(NamedTuple):
    parts: list[str]  # the sentence, then each aside that holds a term
    terms: dict[str, KeyTerm]


def roles_in(text: str, words: Vocabulary) -> tuple[Role, ...]:
    text = words["bystander"].sub("", text)
    candidates: tuple[Role, ...] = ("girder", "beam")
    return tuple(role for role in candidates if words[role].search(text))


def shape_of(text: str) -> str:
    """The text as the vocabulary sees it, with § for every term."""
    return MARK.sub("§", text)


def outline(sentence: ProseSentence) -> Outline:
    words, layout = sentence.words, vocabulary("layout")
    terms: dict[str, KeyTerm] = {}

    def marked(found: re.Match[str]) -> str:
        mark = chr(_FIRST_MARK + len(terms))
        terms[mark] = _term(found[0], sentence.as_written(*found.span()), words)
        return mark

    text = words["term"].sub(marked, layout["reserved"].sub("#", sentence.text))
    text = layout["quoted"].sub(_without_mention, text)
    if layout["has_boxes"].search(text):
        if layout["ends_in_box"].search(text):
            text = layout["option_then_box"].sub(r"\g<box>\g<option>", text)
        text = layout["ticked"].sub(":✓", layout["unticked"].sub("", text))
    parts = _without_asides(text, terms, words)
    return Outline([words["idiom"].sub("~", layout["padding"].sub("", part)) for part in parts], terms)


def _term(text: str, phrase: str, words: Vocabulary) -> KeyTerm:
    is_effect = bool(words["effect"].search(text))
    return KeyTerm(_degree(text, words), phrase, is_effect, not words["any_beam"].search(text), roles_in(text, words))


def _degree(text: str, words: Vocabulary) -> Degree | None:
    if words["non_composite"].search(text):
        return None
    if ratio := vocabulary("layout")["ratio"].search(text):
        share = float(ratio["figure"]) / int(ratio["divisor"] or 1)
        # Tables leave the per cent sign in the column heading.
        if ratio["percent"] or share >= 10:
            share /= 100
        return "full" if share >= 1 else "partial" if share else None
    if words["partial"].search(text):
        return "partial"
    return "full" if words["full"].search(text) else "composite"


def _without_mention(quoted: re.Match[str]) -> str:
    """Quotation marks around a term or the whole sentence only stress it. Other quoted words are not the writer's."""
    inside = quoted[0][1:-1]
    is_whole = len(quoted[0]) >= len(quoted.string.rstrip("。."))
    return inside if is_whole or not MARK.search(inside) or len(inside) == 1 else "~"


def _without_asides(text: str, terms: dict[str, KeyTerm], words: Vocabulary) -> list[str]:
    """Lift out what is in brackets, and apply to the term before it what it says of that term."""
    main, asides, start = "", [], 0
    for found in vocabulary("layout")["aside"].finditer(text):
        main += text[start : found.start()].rstrip()
        start = found.end()
        inside = found[0][1:-1].strip()
        inner, earlier = MARK.findall(inside), MARK.findall(main)
        if earlier and words["stiffness_only"].search(inside):
            terms[earlier[-1]] = terms[earlier[-1]]._replace(degree=None)
        elif inner and earlier and words["gloss"].fullmatch(shape_of(inside)):
            if terms[earlier[-1]].degree == "composite":
                gloss = terms[inner[0]]
                terms[earlier[-1]] = terms[earlier[-1]]._replace(degree=gloss.degree, phrase=gloss.phrase)
        elif inner and len(inside) == 1:
            main += f"≈{inside}"
        elif inner:
            if not roles_in(inside, words):
                for mark in inner:
                    terms[mark] = terms[mark]._replace(roles=terms[mark].roles or roles_in(main, words))
            asides.append(inside)
        elif earlier and words["answer"].fullmatch(inside):
            main += f":{inside}"
        elif earlier and main.endswith(earlier[-1]) and (roles := roles_in(inside, words)):
            terms[earlier[-1]] = terms[earlier[-1]]._replace(roles=roles)
        elif words["kept_aside"].fullmatch(inside):
            main += f" {inside}" if words.name == "en" else inside
    return [main + text[start:], *asides]
