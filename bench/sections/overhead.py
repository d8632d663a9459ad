"""The time of `wideberth solve` against that of `wideberth info` on the same file."""

import argparse
from statistics import geometric_mean

from bench import cases, process, product
from bench.report import Report

# Each flag that says how to read a file, and how many values it takes.
READING_FLAGS = {"--coordinates": 1, "--connect": 1, "--unplaced": 1, "--undirected": 0}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    cases.add_suite_arguments(parser)


def run(args: argparse.Namespace) -> None:
    report = Report(args.out / "overhead.md")
    report.table("case", "status", "solve (ms)", "info (ms)", "ratio")
    ratios = []
    for case in cases.selected(args, cases.paper_family(seeds=3)):
        answer = product.solve(args, case)
        info = process.measure([args.build / "wideberth", "info", case.path, *_reading(case.flags)])
        ratios.append(answer.seconds / info.seconds)
        report.row(case.name, answer.status, 1e3 * answer.seconds, 1e3 * info.seconds, ratios[-1])
    report.note(
        f"On {len(ratios)} cases, solve takes {geometric_mean(ratios):.2f} times as long as info "
        f"in geometric mean, and at most {max(ratios):.1f} times."
    )


def _reading(flags: tuple[str, ...]) -> list[str]:
    kept: list[str] = []
    for place, flag in enumerate(flags):
        if flag in READING_FLAGS:
            kept += flags[place : place + 1 + READING_FLAGS[flag]]
    return kept
