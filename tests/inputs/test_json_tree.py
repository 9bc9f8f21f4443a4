import json
import random

import pytest

from calclint.core.problems import InputError
from calclint.core.tree import locate, location_of
from calclint.inputs.syntax.json_tree import read_json
from calclint.inputs.syntax.yaml_tree import read_yaml


def test_scalars_stay_as_typed_and_keep_their_position():
    tree, problems = read_json('{"a": 2.070,\n "b": [true, null,\n  {"c": "\\u6881"}, []]}', "a.json")
    assert (tree, problems) == ({"a": "2.070", "b": ["true", None, {"c": "梁"}, []]}, [])
    assert locate(tree, ["b", 1])[1:3] == (2, 14)
    assert locate(tree, ["b", 2, "c"])[1:3] == (3, 4)


def test_duplicate_keys_and_nan_are_reported_together():
    _, problems = read_json('{"a": NaN,\n"b": 1,\n"b": -Infinity}', "a.json")
    assert [p.location.line for p in problems] == [1, 3, 3]


@pytest.mark.parametrize(
    "text", ['\n{"a": 1,}', '{"a": 1\n"b": 2}', '\n{"a": "C:\\model"}', '\n["\\ud800"]', "\n" + "[" * 5000, "{}\n{}"]
)
def test_what_is_not_json_is_refused_at_its_line(text):
    with pytest.raises(InputError) as refusal:
        read_json(text, "a.json")
    assert refusal.value.problems[0].location.line == 2


def typed(value):
    if isinstance(value, dict):
        return {key: typed(item) for key, item in value.items()}
    if isinstance(value, list):
        return [typed(item) for item in value]
    return json.dumps(value) if isinstance(value, bool) else value


def test_it_agrees_with_the_standard_library_on_damaged_documents():
    rng = random.Random(1)
    sound = '{"a": [1, -2.5e3, {"b": null, "c": []}], "d": "x\\n\\"y", "e": {"f": true}}'
    agreed = 0
    for _ in range(5000):
        text = sound
        for _ in range(rng.randint(1, 2)):
            at = rng.randrange(len(text))
            text = text[:at] + rng.choice(["", *'{}[],:"\\ \n01e.-']) + text[at + rng.randint(0, 2) :]
        try:
            expected = typed(json.loads(text, parse_int=str, parse_float=str))
        except ValueError:
            with pytest.raises(InputError):
                read_json(text, "a.json")
            continue
        tree, problems = read_json(text, "a.json")
        assert problems or tree == expected
        agreed += 1
    assert agreed > 500


def test_positions_are_those_of_the_same_text_read_as_yaml():
    def places(value):
        if not isinstance(value, dict | list):
            return value
        keys = list(value) if isinstance(value, dict) else range(len(value))
        return location_of(value.mark), [(locate(value, [key]), places(value[key])) for key in keys]

    data = {"a": [{"b": '}]{"', "c": [[], {}, [1, {"d": None}]]}, {"e": {"f": [True]}}], "g": {}, "梁": [[2]]}
    for indent in (None, 1):
        text = json.dumps(data, indent=indent, ensure_ascii=False)
        assert places(read_json(text, "a")[0]) == places(read_yaml(text, "a")[0])


def test_a_repeated_key_keeps_its_first_value_and_place():
    tree, [problem] = read_json('{"a": {"b": 1},\n"a": {"c": 2}}', "a.json")
    assert (tree, locate(tree, ["a", "b"])[1:3], problem.location.line) == ({"a": {"b": "1"}}, (1, 8), 2)


def test_nesting_beyond_the_limit_is_refused():
    assert read_json("[" * 64 + "]" * 64, "a.json")[1] == []
    with pytest.raises(InputError, match="nesting"):
        read_json("[" * 65 + "]" * 65, "a.json")


@pytest.mark.parametrize("gaps", [[""], ["\n"], ["", " " * 1023, "\n", " " * 3000, "\n\n ", "", ""]])
def test_positions_hold_in_a_long_file_however_its_lines_run(gaps):
    text = "[" + ",".join(f'{gaps[number % len(gaps)]}"梁{number}"' for number in range(700)) + "]"
    tree, _ = read_json(text, "a.json")
    for item, mark in zip(tree, tree.marks, strict=True):
        above = text[: text.index(f'"{item}"')].split("\n")
        assert location_of(mark)[:3] == ("a.json", len(above), len(above[-1]) + 1)
