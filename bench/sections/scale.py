"""Planted instances from 10,000 to 1,000,000 nodes, at a constant density of pairs."""

import argparse
import itertools
from typing import Any

from bench import cases, product
from bench.answer import Answer
from bench.report import Report, percent, ratio

NODES_PER_PAIR = 100
REACH = 25


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--nodes", nargs="+", type=int, default=[10**4, 10**5, 10**6])
    parser.add_argument("--threads", nargs="+", type=int, default=[1, 2])
    parser.add_argument("--gap", type=float, default=0, help="stop each run at this proved gap")
    cases.add_suite_arguments(parser)


def run(args: argparse.Namespace) -> None:
    families = [cases.Family(nodes, nodes // NODES_PER_PAIR, 1, REACH) for nodes in args.nodes]
    report = Report(args.out / "scale.md")
    report.note(
        "Times exclude reading, and memory includes it. 'Alone' routes each pair by itself with "
        "A*, on one thread. 'First' is the time to valid routes for all pairs. 'End' is the time "
        f"to a proved gap of {args.gap:.0%}, or the limit of {args.seconds:g} s."
    )
    report.table(
        "case", "threads", "alone (s)", "first (s)", "first / alone", "end (s)", "gap", "MB"
    )
    runs: dict[tuple[str, int], dict[str, Any]] = {}
    chosen = cases.selected(args, families)
    for case in chosen:
        alone = product.probe(args, "alone", case.path)["seconds"]
        for threads in args.threads:
            found = product.probe(args, "solve", case.path, threads, args.seconds, args.gap)
            runs[case.name, threads] = found
            first, end = found["first"], found["seconds"]
            gap = percent(Answer(found["status"], end, found["cost"], found["bound"]).gap)
            report.row(
                case.name, threads, alone, first, ratio(first, alone), end, gap, found["megabytes"]
            )

    report.table("ratio", "first", "end", "MB")

    def compare(title: str, one: dict[str, Any], other: dict[str, Any]) -> None:
        report.row(
            title, *(ratio(one[key], other[key]) for key in ("first", "seconds", "megabytes"))
        )

    base, *more = args.threads
    names = [case.name for case in chosen]
    if args.suite is None:
        for smaller, larger in itertools.pairwise(names):
            compare(f"{larger} / {smaller}", runs[larger, base], runs[smaller, base])
    for name, threads in itertools.product(names, more):
        compare(f"{name}: {base} / {threads} threads", runs[name, base], runs[name, threads])
