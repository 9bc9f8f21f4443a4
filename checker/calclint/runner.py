"""A whole run: find the packages, settle the rules for each, check each, hold them against the baseline, and report.

One bad file does not stop the others.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from calclint.assessment import assess
from calclint.baseline import Baseline, CheckedPackage
from calclint.config.policy import Policies, Policy
from calclint.config.tuning import with_certificates
from calclint.core.location import Location
from calclint.core.problems import InputError, Problem, internal_error
from calclint.core.text import Language, Text, listed
from calclint.core.tree import locate
from calclint.discovery import Job, PackageSource, Survey, nothing_found
from calclint.inputs.load import load_package
from calclint.inputs.reading import LoadedPackage, Progress
from calclint.offences import offences_of
from calclint.options import Listener, Options
from calclint.oversights import after_checking, before_checking
from calclint.parallel import run_jobs
from calclint.results import SEVERITIES, PackageReport, Report, blocks, remarks
from calclint.rules.selection import names_of, no_rule_left, unknown_rule

_NO_REMEDY = Text("", "")
_UNUSABLE_CONFIG = Problem(
    Text(
        "設定か独自ルールに誤りがあるため、検査していません。",
        "This was not checked, because its config or a house rule has an error.",
    ),
    Text("先にそのエラーを直してください。", "Correct that first."),
)
_WORKER_DIED = Problem(
    Text("このファイルの点検中に、プロセスが異常終了しました。", "The process that was checking this died."),
    Text(
        "メモリー不足のおそれがあります。単独で、または --jobs 1 で検査してください。",
        "Memory may have run out. Check it alone, or with --jobs 1.",
    ),
)


def check_sources(sources: Sequence[PackageSource], options: Options, listener: Listener | None = None) -> Report:
    """Checks files, folders and mappings. Bad input raises nothing: it is among the report's errors."""
    policies = Policies(options)
    survey = Survey(sources, policies)
    configs = dict.fromkeys(job.config_file for job in survey.jobs)
    in_force = [policy for file in configs if (policy := policies.policy(file))]
    language = options.language or _agreed_language(configs, policies) or options.usual_language
    options = replace(options, language=language)
    allow_unknown = bool(in_force) and all(policy.allow_unknown for policy in in_force)
    problems, oversights = list(policies.problems), list(before_checking(survey, in_force, options, allow_unknown))
    notices = [*survey.notices(), *_ignored_options(options)]
    packages: list[PackageReport] = []
    try:
        _verify(survey, in_force, options)
        if in_force:
            # Both are opened first, so that a file that cannot serve is refused before a long check.
            accepted = None if options.baseline is None or options.isolated else Baseline.read(options.baseline)
            renewed = None if options.write_baseline is None else Baseline.to_renew(options.write_baseline)
            checked = run_jobs(survey.jobs, PackageChecker(options, policies), options, listener or Listener())
            oversights += after_checking(checked, in_force, accepted or renewed, options)
            try:
                notices += [_recorded(renewed, checked, policies)] if renewed else []
                accepted = accepted or renewed
            except InputError as error:
                problems += error.problems
            packages = [accepted.judged(one, language) if accepted else one.report for one in checked]
    except InputError as error:
        problems += error.problems
    return Report(
        packages=tuple(packages),
        language=language,
        fail_on=max((each.fail_on for each in in_force), key=SEVERITIES.index, default=options.fail_on or "error"),
        allow_unknown=allow_unknown,
        errors=remarks(problems, language),
        notices=(*remarks(notices, language), *(oversight.remark(language) for oversight in oversights)),
        select=options.select,
        ignore=options.ignore,
    )


class PackageChecker:
    """Checks one package at a time, in this process or in a worker."""

    def __init__(self, options: Options, policies: Policies | None = None) -> None:
        self._options, self._policies = options, policies or Policies(options)

    def __reduce__(self) -> tuple[type["PackageChecker"], tuple[Options]]:
        """A worker reads the configs and the rules for itself."""
        return PackageChecker, (self._options,)

    def check(self, job: Job, pages: Progress) -> CheckedPackage:
        policy = self._policies.policy(job.config_file)
        if job.problems or policy is None:
            return self._refused(job, job.problems or [_UNUSABLE_CONFIG._replace(location=Location(job.path))], policy)
        try:
            if not policy.rules:
                raise InputError(no_rule_left(Location(job.path)))
            loaded = load_package(job.source, progress=pages)
            if loaded.nothing_to_check:
                raise InputError(loaded.nothing_to_check)
            return self._judged(job, with_certificates(loaded, policy.config), policy)
        except InputError as error:
            return self._refused(job, error.problems, policy)
        except Exception as error:
            return self._refused(job, [internal_error(error, Location(job.path))], policy)

    def lost(self, job: Job) -> CheckedPackage:
        return self._refused(job, [_WORKER_DIED._replace(location=Location(job.path))], None)

    def _judged(self, job: Job, loaded: LoadedPackage, policy: Policy) -> CheckedPackage:
        options = self._options
        assessment = assess(
            loaded,
            policy.rules,
            policy.known,
            options.report_language,
            options.listed,
            use_waivers=not options.isolated,
            with_working=options.with_working,
        )
        results = assessment.results
        offences = offences_of(loaded, policy.rules, assessment.facts, results) if options.uses_baseline else ()
        if loaded.screening and loaded.provenance:
            # Last, since all the rest needs ids that are unique.
            results = [loaded.provenance.named(result) for result in results]
        notices = [*policy.notices, *loaded.notices]
        if options.isolated and loaded.package.waivers:
            notices.append(_waivers_ignored(loaded))
        report = PackageReport(
            path=job.path,
            exit_code=int(any(blocks(result, policy.fail_on, policy.allow_unknown) for result in results)),
            results=tuple(results),
            summary=assessment.summary,
            notices=remarks(notices, options.report_language),
            name=loaded.package.project.name,
            inputs=(*loaded.inputs, *policy.inputs),
            screening=loaded.screening,
            package=loaded.package if options.keep_package else None,
            fail_on=policy.fail_on,
            allow_unknown=policy.allow_unknown,
            coverage=assessment.coverage,
            fact_sheet=loaded.provenance.fact_sheet(options.report_language) if loaded.provenance else (),
        )
        return CheckedPackage(report, offences, frozenset(rule.id for rule in policy.rules), assessment.applied)

    def _refused(self, job: Job, problems: Iterable[Problem], policy: Policy | None) -> CheckedPackage:
        errors = remarks(problems, self._options.report_language)
        return CheckedPackage(PackageReport(job.path, 2, errors=errors, inputs=policy.inputs if policy else ()))


def _agreed_language(configs: Iterable[str | None], policies: Policies) -> Language | None:
    """A report has one language, so configs that differ settle nothing."""
    stated = {language for file in configs if (language := policies.config(file).language)}
    return stated.pop() if len(stated) == 1 else None


def _verify(survey: Survey, policies: Sequence[Policy], options: Options) -> None:
    """Raises InputError if the run cannot start."""
    if not survey.jobs:
        raise InputError(nothing_found(None))
    if not policies:
        return
    # A name needs only one config to know it, since each may have its own house rules.
    known = names_of(rule for policy in policies for rule in policy.known)
    if problems := [unknown_rule(name, known) for name in (*options.select, *options.ignore) if name not in known]:
        raise InputError(*problems)
    if not any(policy.rules for policy in policies):
        raise InputError(no_rule_left())
    if options.isolated and options.write_baseline is not None:
        message = Text("--isolated ではベースラインを作れません。", "--isolated cannot write a baseline.")
        raise InputError(Problem(message, Text("どちらかを外してください。", "Leave out one of the two.")))


def _recorded(baseline: Baseline, checked: Sequence[CheckedPackage], policies: Policies) -> Problem:
    """Writes the baseline, and gives a notice of that."""
    if policies.problems or any(one.report.errors for one in checked):
        message = Text(
            "検査できなかったものがあるため、ベースラインは書き出していません。",
            "The baseline was not written, because not everything could be checked.",
        )
        remedy = Text("エラーを直してからやり直してください。", "Correct the errors and try again.")
        raise InputError(Problem(message, remedy, Location(baseline.file)))
    count = baseline.record(checked)
    message = Text("{count:,} 件をベースラインに記録しました。", "Recorded {count:,} finding{s} in the baseline.")
    return Problem(message.fill(count=count, s="s" * (count != 1)), _NO_REMEDY, Location(baseline.file))


def _ignored_options(options: Options) -> Iterator[Problem]:
    given = {"--config": options.config, "--rules": options.rule_dirs, "--baseline": options.baseline}
    if options.isolated and (flags := [flag for flag, value in given.items() if value]):
        message = Text("--isolated のため、{flags} を無視しました。", "--isolated ignored {flags}.")
        yield Problem(message.fill(flags=listed(flags)), _NO_REMEDY)


def _waivers_ignored(loaded: LoadedPackage) -> Problem:
    count = len(loaded.package.waivers)
    message = Text(
        "他の人の設計として点検したため、適用除外 {count:,} 件は使っていません。",
        "--isolated ignored {count:,} waiver{s}.",
    )
    return Problem(message.fill(count=count, s="s" * (count > 1)), _NO_REMEDY, locate(loaded.tree, ["waivers"]))
