"""Names what a green run would otherwise hide: packages that were passed over, and settings that did not take hold.

An error is a package that is surely there and was not checked. A warning may be one, or is a gate weaker than meant.
"""

import os
import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from calclint.baseline import Baseline, CheckedPackage
from calclint.config.policy import Policy
from calclint.config.settings import CONFIG_NAME, KEYS, Config, config_places, read_config, short_name
from calclint.config.tuning import severity_under
from calclint.core.location import Location
from calclint.core.output_files import is_own_output
from calclint.core.problems import InputError, nearest, quoted
from calclint.core.text import Language, Text, listed, sentences
from calclint.discovery import NOT_PACKAGES, Survey, is_package_name, some_of
from calclint.engine.compile.program import program
from calclint.inputs.registry import PACKAGE_ENDINGS, format_named
from calclint.model import CHECKED_LISTS
from calclint.options import Options
from calclint.results import SEVERITIES, Remark, Severity


class Oversight(NamedTuple):
    severity: Severity
    text: Text
    file: str | None = None

    def remark(self, language: Language) -> Remark:
        return Remark(self.text.pick(language), Location(self.file) if self.file else None, self.severity)


_MARKED_NAME = re.compile(r"(?P<stem>.*?)[.,。](?:calc|cacl|clac)(?![a-z])(?P<rest>.*)", re.DOTALL)
_BACKUP_ENDINGS = (".bak", ".old", ".orig", ".tmp", ".swp", "~")
_KEPT_BY_UPDATE = re.compile(r"\.old-[0-9]{8}")
_FORMAT_KEY = re.compile(rb"""(?m)(?:^|[{,])[ \t]*["']?format["']?\s*:\s*["']?1\b""")
_LIST_KEY = re.compile(rf"""(?m)(?:^|[{{,])[ \t]*["']?(?:model|{"|".join(CHECKED_LISTS)})["']?\s*:""".encode())
_CONFIG_INITIAL = re.compile(r"[._ ]?[cｃ]|pyproject", re.IGNORECASE)
_RULE_KEY = re.compile(rb"(?m)^require\s*:")
_SETTING = re.compile(rf"""(?m)(?:^|\{{)\s*["'\[]*(?:{"|".join(KEYS)})["']?\s*[:=\].]""".encode())
_SAMPLE_BYTES = 65_536
# A link may lead to a whole drive.
_MOST_LINKED_FOLDERS = 2_000

_RENAME = Text(
    "検査するには名前の末尾を {endings} のいずれかにし、検査しないなら calclint.toml の exclude に書いてください。",
    "To check it, end its name with one of {endings}. Otherwise list it under exclude in calclint.toml.",
).fill(endings=listed(PACKAGE_ENDINGS))
_NAME_IT = Text(
    "検査するにはコマンドで直接指定し、検査しないなら calclint.toml の exclude に書いてください。",
    "To check it, name it on the command line. Otherwise list it under exclude in calclint.toml.",
)
_MISNAMED = Text(
    "パッケージのようですが、フォルダーから探す名前ではないため、検査していません。",
    "This looks like a package, but a folder search does not take its name, so it was not checked.",
)
_UNENTERED = Text(
    "リンク先や Python 環境のフォルダーは探さないため、{name} などのパッケージを検査していません。",
    "A search enters no linked folder or Python environment, so it did not check the packages here, such as {name}.",
)
_UNSEEN = Text(
    "リンク先やサブモジュールの中を確認できません。パッケージがあっても、検査していません。",
    "What this link or submodule holds cannot be seen. Any package in it was not checked.",
)
_MISSPELT_RULE = Text(
    "独自ルール{rule}は、つづりに誤りがあるため、結果を信頼できません。{where}: {fault}{remedy}",
    "The house rule {rule} has a misspelt word, so its results cannot be trusted. {where}: {fault} {remedy}",
)
_FAULTY_RULE = Text(
    "独自ルール{rule}は、自身の例のとおりに動かないため、結果を信頼できません。{where}: {fault}"
    "ルールか例を直し、calclint test-rules で確認してください。",
    "The house rule {rule} fails its own examples, so its results cannot be trusted. {where}: {fault} "
    "Correct the rule or the example, and confirm that with calclint test-rules.",
)
_COPIES = Text(
    "パッケージの複製とみられる次のファイルは、検査していません: {names}。",
    "These look like copies of packages, and were not checked: {names}.",
)


def before_checking(
    survey: Survey, policies: Sequence[Policy], options: Options, allow_unknown: bool
) -> Iterator[Oversight]:
    yield from _passed_over(survey, "warning" if allow_unknown else "error")
    if options.isolated:
        return
    yield from _unread_rules(policies, options)
    if options.config is None and options.find_config:
        yield from _unread_configs(survey)
        for policy in policies:
            yield from _dropped_settings(policy, options)
    yield from _faulty_house_rules(policies, allow_unknown)


def after_checking(
    checked: Sequence[CheckedPackage], policies: Sequence[Policy], baseline: Baseline | None, options: Options
) -> Iterator[Oversight]:
    yield from _idle_selections(checked, policies, options)
    if baseline:
        yield from _gone_packages(baseline, is_renewed=baseline.file == options.write_baseline)


def _passed_over(survey: Survey, certain: Severity) -> Iterator[Oversight]:
    """What a folder search left that is, or may be, a package. `certain` is the severity for one that surely is."""
    copies = []
    for folder, names in survey.listings.items():
        stems = {_stem(name) for name in names if is_package_name(name)}
        for name in names:
            path = Path(folder, name)
            if not (severity := _likeness(path, stems)) or survey.has(path) or survey.excludes(path):
                continue
            if severity == "note":
                copies.append(path.as_posix())
            else:
                text = sentences([_MISNAMED, _RENAME])
                yield Oversight(certain if severity == "error" else severity, text, path.as_posix())
        for path in _hidden_folders(Path(folder), names):
            if not survey.excludes(path):
                yield Oversight("warning", _UNSEEN, path.as_posix())
    for path in survey.unentered:
        yield from _unentered(path, survey, certain)
    if copies:
        yield Oversight("note", _COPIES.fill(names=some_of(copies)))


def _plain(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold().strip()


def _stem(name: str) -> str:
    return marked["stem"] if (marked := _MARKED_NAME.match(_plain(name))) else name


def _likeness(path: Path, stems: Collection[str]) -> Severity | None:
    """How surely a file is a package that went unchecked. `stems` are those of the packages beside it."""
    name = _plain(path.name)
    if is_package_name(path.name) or path.name.startswith(NOT_PACKAGES):
        return None
    named = format_named(name)
    is_package_type = named is not None and named.holds == "package"
    if not (marked := _MARKED_NAME.match(name)):
        if not named or not is_package_type or _KEPT_BY_UPDATE.search(name):
            return None
        is_package = _is_a_package_workbook(path) if named.binary else _holds_a_package(path)
        return ("note" if Path(name).stem in stems else "warning") if is_package else None
    has_original = marked["stem"] in stems
    if name.endswith(_BACKUP_ENDINGS):
        return None if has_original else "warning"
    if name.endswith(".lnk"):
        return "warning"
    if named and is_package_type and named.binary:
        # A query sheet may be named after its package.
        with suppress(OSError):
            if is_own_output(path):
                return None
    elif not _holds_a_package(path):
        is_package_name_gone_wrong = is_package_type or name.endswith((".ods", ".zip")) or not marked["rest"]
        return "warning" if is_package_name_gone_wrong and not has_original and not _is_a_report(path) else None
    if not has_original:
        return "error"
    # Saved as another type, it is as likely to be the one that is worked on.
    return "warning" if marked["rest"] == Path(name).suffix else "note"


def _start_of(path: Path) -> bytes:
    """In ASCII, whichever of the usual encodings it has. Empty if it is no ordinary file that can be read."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                return stream.read(_SAMPLE_BYTES).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff")
    return b""


def _holds_a_package(path: Path) -> bool:
    start = _start_of(path)
    return bool(_FORMAT_KEY.search(start) and _LIST_KEY.search(start)) and not _is_a_report(path)


def _is_a_package_workbook(path: Path) -> bool:
    # Most folders hold no such workbook, and need not load the reader.
    from calclint.inputs.excel.likeness import is_package_workbook

    return is_package_workbook(path)


def _is_a_report(path: Path) -> bool:
    """Or a baseline."""
    with suppress(OSError):
        return b'"calclint baseline"' in _start_of(path) or (bool(_start_of(path).strip()) and is_own_output(path))
    return False


def _hidden_folders(folder: Path, names: Sequence[str]) -> Iterator[Path]:
    """Links that lead nowhere, as to a drive that is not mounted, and Git submodules that were not fetched."""
    for path in (folder / name for name in names if "." not in name):
        if os.path.islink(path) and not os.access(path, os.F_OK):  # noqa: PTH114 - never raises
            yield path
    if ".gitmodules" in names:
        for name in re.findall(rb"(?m)^\s*path\s*=\s*(.*\S)", _start_of(folder / ".gitmodules")):
            with suppress(OSError):
                if not any((path := folder / os.fsdecode(name)).iterdir()):
                    yield path


def _unentered(folder: Path, survey: Survey, severity: Severity) -> Iterator[Oversight]:
    # An environment's own subfolders hold only what was installed.
    walk, most = os.walk(folder), _MOST_LINKED_FOLDERS if folder.is_symlink() else 1
    for parent, below, names in islice(walk, most):
        below[:] = [name for name in sorted(below) if not survey.excludes(Path(parent, name))]
        for path in (Path(parent, name) for name in sorted(names) if is_package_name(name)):
            if not survey.has(path) and not survey.excludes(path):
                yield Oversight(severity, sentences([_UNENTERED.fill(name=path.name), _NAME_IT]), folder.as_posix())
                return
    if most > 1 and next(walk, None):
        yield Oversight("warning", sentences([_UNSEEN, _NAME_IT]), folder.as_posix())


def _unread_configs(survey: Survey) -> Iterator[Oversight]:
    """Files that look meant as a config, between each package and the config that it follows."""
    folders: dict[Path, None] = {}
    for folder in dict.fromkeys(Path(job.source).parent for job in survey.jobs if isinstance(job.source, str)):
        for place in config_places(str(folder)):
            folders[place.parent] = None
            if os.path.lexists(place):
                break
    text = Text(
        "設定ファイルのようですが、読み込んでいません。設定は {name} という名前の TOML ファイルに書いてください。",
        "This looks like a config, but it was not read. Settings go in a TOML file named {name}.",
    ).fill(name=CONFIG_NAME)
    for folder in folders:
        with suppress(OSError):
            for name in sorted(filter(_CONFIG_INITIAL.match, os.listdir(folder))):  # noqa: PTH208 - for speed
                if _is_meant_as_config(path := folder / name):
                    yield Oversight("warning", text, short_name(path))


def _is_meant_as_config(path: Path) -> bool:
    name, config = _plain(path.name).lstrip("._"), path.with_name(CONFIG_NAME)
    if name == "pyproject.toml":
        return b"[tool.calclint" in _start_of(path)
    if not nearest(name.partition(".")[0][:8], ["calclint"], 0.8):
        return False
    if config.exists():
        # Beside a real one, a second is a backup or is for --config, unless Notepad added its suffix.
        return name == f"{CONFIG_NAME}.txt"
    is_toml = name.endswith((".toml", ".toml.txt"))
    return is_toml or (not name.endswith((".md", ".py", ".html")) and bool(_SETTING.search(_start_of(path))))


def _unread_rules(policies: Sequence[Policy], options: Options) -> Iterator[Oversight]:
    """Files among the house rules that hold a rule, under a name that is not read."""
    text = Text(
        "独自ルールのようですが、名前が .yaml で終わらないため、読み込んでいません。",
        "This looks like a house rule, but it was not read, because its name does not end in .yaml.",
    )
    named = [*map(Path, options.rule_dirs), *(folder for policy in policies for folder in policy.config.rule_dirs)]
    for folder in dict.fromkeys(named):
        for path in sorted(folder.rglob("*")):
            is_unread = not path.name.lower().endswith((".yaml", ".yml", ".md", *_BACKUP_ENDINGS))
            is_hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
            if is_unread and not is_hidden and _RULE_KEY.search(_start_of(path)):
                yield Oversight("warning", text, path.as_posix())


def _faulty_house_rules(policies: Sequence[Policy], allow_unknown: bool) -> Iterator[Oversight]:
    """A rule that misspells a word or misjudges its own examples cannot be trusted, so that counts as its failure."""
    running = {
        written: rule.severity
        for policy in policies
        for written, rule in zip(policy.as_written, policy.known, strict=True)
        if not rule.built_in and rule in policy.rules
    }
    for rule, severity in running.items():
        from calclint.engine.examples import example_problems, examples_of

        failed = [problem for example in examples_of(rule) for problem in example_problems(rule, example)]
        for notice, problems in ((_MISSPELT_RULE, program().misspellings(rule)), (_FAULTY_RULE, failed)):
            for first in problems[:1]:
                where = first.location or rule.path
                text = notice.fill(rule=quoted(rule.id), where=where, fault=first.message, remedy=first.remedy)
                is_excused = allow_unknown and severity == "error"
                yield Oversight("warning" if is_excused else severity, text, rule.path.as_posix())


def _dropped_settings(policy: Policy, options: Options) -> Iterator[Oversight]:
    """Configs are not merged, so a nested one loses whatever those above it made stricter."""
    if (file := policy.config.file) is None:
        return
    for place in filter(os.path.lexists, islice(config_places(str(Path(file).parent)), 1, None)):
        try:
            parent = read_config(short_name(place), [])
        except InputError:
            continue
        if dropped := dict(_stricter(parent, policy, options)):
            text = Text(
                "この設定の下では、上位の {parent} にある次の設定が効きません: {settings}。"
                "設定は引き継がれないため、必要なものはこのファイルにも書いてください。",
                "Under this config, these settings of {parent} do not hold: {settings}. "
                "Configs are not merged, so repeat here those that should.",
            ).fill(parent=parent.file, settings=listed(dropped))
            yield Oversight("note" if all(dropped.values()) else "warning", text, file)


def _stricter(parent: Config, policy: Policy, options: Options) -> Iterator[tuple[str, bool]]:
    """Each setting that is lost, and whether the nested config says otherwise in so many words."""
    above, own = parent.settings, policy.config.settings
    if options.fail_on is None and SEVERITIES.index(above.fail_on) > SEVERITIES.index(own.fail_on):
        yield f'fail_on = "{above.fail_on}"', "fail_on" in own.model_fields_set
    if options.allow_unknown is None and own.allow_unknown and not above.allow_unknown:
        yield "allow_unknown = false", True
    for rule in policy.rules:
        name = rule.id if rule.id in above.severity else rule.family
        if name in above.severity and SEVERITIES.index(severity_under(parent, rule)) < SEVERITIES.index(rule.severity):
            yield f'{name} = "{above.severity[name]}"', bool({rule.id, rule.family} & own.severity.keys())
        for key, value in above.parameters.get(rule.id, {}).items():
            # Which way is stricter differs from one parameter to the next.
            if key in rule.parameters and rule.parameters[key].value != value:
                yield f"{rule.id}.{key} = {value:g}", key in own.parameters.get(rule.id, {})
    in_use = {os.path.realpath(folder) for folder in (*policy.config.rule_dirs, *map(Path, options.rule_dirs))}
    for folder in parent.rule_dirs:
        if os.path.realpath(folder) not in in_use:
            yield f'rule_dirs = "{folder.name}"', own.model_fields_set >= {"rule_dirs"} and not own.rule_dirs


def _idle_selections(
    checked: Sequence[CheckedPackage], policies: Sequence[Policy], options: Options
) -> Iterator[Oversight]:
    """The names under `select` whose rules applied to nothing in any package."""
    if not (read := [one for one in checked if not one.report.errors]):
        return
    applied = frozenset[str]().union(*(one.rules_applied for one in read))
    rules = [rule for policy in policies for rule in policy.known]
    used = {name for rule in rules if rule.id in applied for name in (rule.id, rule.family)}
    asked = {policy.config.file: tuple(policy.config.select) for policy in policies}
    for file, names in [(None, options.select)] if options.select else asked.items():
        if idle := [name for name in names if name not in used]:
            text = Text(
                "{key} の {names} は、当てはまる部材がないため、何も検査していません。",
                "{key} {names} applied to nothing, so it checked nothing.",
            ).fill(key="select" if file else "--select", names=listed(idle))
            yield Oversight("warning" if len(idle) == len(names) else "note", text, file)


def _gone_packages(baseline: Baseline, *, is_renewed: bool) -> Iterator[Oversight]:
    if not (names := baseline.gone()):
        return
    text = Text(
        "ベースラインにある次のパッケージが見つからず、検査していません: {names}。",
        "These packages of the baseline are gone, so they were not checked: {names}.",
    ).fill(names=some_of(names))
    remedy = Text(
        "意図して削除や移動をした場合は、--write-baseline でベースラインを更新してください。",
        "If they were deleted or moved on purpose, renew the baseline with --write-baseline.",
    )
    if is_renewed:
        yield Oversight("note", text, baseline.file)
    else:
        yield Oversight("warning", sentences([text, remedy]), baseline.file)
