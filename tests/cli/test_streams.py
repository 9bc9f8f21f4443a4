"""The whole process, with its output in an awkward state."""

import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from calclint.core.resources import RULES

FAULTY = RULES.parent / "fixtures" / "six-faults.calc.yaml"
HOOK = {"PRE_COMMIT": "1", "PYTHONIOENCODING": "cp932"}


def process(*arguments, stdout=subprocess.PIPE, **environment):
    command = [sys.executable, "-m", "calclint", *map(str, arguments)]
    return subprocess.run(
        command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | {"PRE_COMMIT": ""} | environment, check=False
    )


@pytest.mark.parametrize(("package", "code"), [("clean-office", 0), ("six-faults", 1), ("absent", 2)])
def test_the_script_loses_no_output_exit_code_or_exit_handler(package, code):
    script = (
        "import atexit; from calclint import cli; code = cli.script();"
        "atexit.register(print, 'last', end=''); raise SystemExit(code)"
    )
    arguments = "check", FAULTY.with_name(f"{package}.calc.yaml")
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, check=False)
    usual = process(*arguments)
    assert (done.returncode, done.stdout, done.stderr) == (code, usual.stdout + b"last", usual.stderr)


def test_a_cp932_console_gets_whole_japanese_and_stand_ins_for_signs():
    done = process("check", FAULTY, "--all", "--verbose", "--lang", "ja", PYTHONIOENCODING="cp932", COLUMNS="80")
    text = done.stdout.decode("cp932")
    assert (done.returncode, "N/m2" in text, "≦" in text, "?" in text) == (1, True, True, False)
    assert max(map(len, done.stdout.splitlines())) < 80


def test_json_reads_the_same_in_any_encoding():
    done = process("check", FAULTY, "--format", "json", PYTHONIOENCODING="cp932")
    assert json.loads(done.stdout.decode("ascii"))["packages"][0]["name"] == "事務所ビル"


def test_colour_is_for_terminals_and_no_color_wins():
    assert b"\x1b[" not in process("check", FAULTY, FORCE_COLOR="").stdout
    assert b"\x1b[" in process("check", FAULTY, FORCE_COLOR="1", NO_COLOR="").stdout
    assert b"\x1b[" not in process("check", FAULTY, FORCE_COLOR="1", NO_COLOR="1").stdout


def test_a_closed_pipe_keeps_the_exit_code_and_says_nothing():
    reading, writing = os.pipe()
    os.close(reading)
    done = process("check", FAULTY, stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_behind_standard_output_is_exit_2():
    with Path("/dev/full").open("wb") as full:
        done = process("check", FAULTY, "--lang", "en", stdout=full)
    assert (done.returncode, b"disk is full" in done.stderr, b"Traceback" in done.stderr) == (2, True, False)


@pytest.mark.parametrize(
    ("fault", "code"),
    [(OSError(errno.ENOSPC, ""), 2), (PermissionError(errno.EACCES, ""), 2), (KeyboardInterrupt(), 130)],
)
def test_a_failed_write_leaves_the_old_report_and_nothing_else(cli, monkeypatch, fault, code):
    def fail(descriptor):
        raise fault

    Path("report.json").write_text("[]\n")
    monkeypatch.setattr(os, "fsync", fail)
    assert cli("check", FAULTY, "--output", "report.json")[0] == code
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"report.json": "[]\n"}


def test_under_pre_commit_both_streams_are_utf8_whatever_the_code_page():
    done = process("check", FAULTY, "absent.calc.yaml", "--lang", "ja", "--format", "markdown", **HOOK)
    assert "事務所ビル" in done.stdout.decode()
    assert "ファイルが見つかりません" in done.stderr.decode()
    assert "事務所ビル" in process("check", FAULTY, **HOOK).stdout.decode()


@pytest.mark.parametrize(("name", "is_told"), [("markdown", True), ("json", False), ("table", False)])
def test_utf8_sent_through_a_shell_of_another_encoding_points_to_output(name, is_told):
    done = process("check", FAULTY, "--format", name, "--lang", "en", PYTHONIOENCODING="cp932")
    assert (b"--output" in done.stderr) == is_told
