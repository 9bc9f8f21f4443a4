"""Cuts text into sentences, and normalises one while remembering where each character came from."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from calclint.prose.claims.vocabulary import Vocabulary, vocabulary

# All later work is done on one sentence, so this ceiling keeps the time linear in the length of the text.
LONGEST_SENTENCE = 500
_VOICING_MARKS = "\u3099\u309a"
_INVISIBLE = ("Cf", "Co", "Cs")


class ProseSentence(NamedTuple):
    written: str
    text: str
    origins: list[int]
    words: Vocabulary

    def as_written(self, start: int, end: int) -> str:
        """The original of `text[start:end]`, on one line."""
        original = self.written[self.origins[start] : self.origins[end - 1] + 1]
        joint = " " if self.words.name == "en" else ""
        return joint.join(line.strip() for line in original.splitlines())


def split_sentences(text: str) -> Iterator[str]:
    start = 0
    for found in vocabulary("layout")["boundary"].finditer(text):
        if not found["quotation"]:
            yield from _short_pieces(text, start, found.end())
            start = found.end()
    yield from _short_pieces(text, start, len(text))


def _short_pieces(text: str, start: int, end: int) -> Iterator[str]:
    while end - start > LONGEST_SENTENCE:
        limit = start + LONGEST_SENTENCE
        cut = max(text.rfind(mark, limit - LONGEST_SENTENCE // 2, limit) for mark in "\n、，,") + 1 or limit
        yield text[start:cut]
        start = cut
    yield text[start:end]


def normalise(written: str) -> ProseSentence:
    """Fold width and case, choose the language, and take out the gaps that are not between words."""
    letters: list[str] = []
    origins: list[int] = []
    for position, character in enumerate(written):
        if unicodedata.category(character) in _INVISIBLE:
            continue
        for letter in unicodedata.normalize("NFKC", character).lower():
            if letter in _VOICING_MARKS and letters:
                letters[-1] = unicodedata.normalize("NFC", letters[-1] + letter)[0]
            else:
                letters.append(letter)
                origins.append(position)
    text = "".join(letters)
    layout = vocabulary("layout")
    is_japanese = layout["japanese"].search(text) and not layout["english"].search(text)
    sentence = ProseSentence(written, text, origins, vocabulary("ja" if is_japanese else "en"))
    sentence = _replaced(sentence, layout["cell_border"], ":")
    sentence = _replaced(sentence, sentence.words["false_gap"], "")
    sentence = _replaced(sentence, layout["gap"], " ")
    return _replaced(sentence, layout["padding"], "")


def _replaced(sentence: ProseSentence, pattern: re.Pattern[str], replacement: str) -> ProseSentence:
    origins: list[int] = []
    start = 0
    for found in pattern.finditer(sentence.text):
        origins += sentence.origins[start : found.start() + len(replacement)]
        start = found.end()
    origins += sentence.origins[start:]
    return sentence._replace(text=pattern.sub(replacement, sentence.text), origins=origins)
