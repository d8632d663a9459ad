"""Planted instances from 10,000 to 1,000,000 nodes, at a constant density of pairs."""

import argparse
import itertools
from typing import Any

from bench import cases, product
from bench.answer import Answer
from bench.report import Report, percent, ratio

NODES_PER_PAIR = 100
REACH = 25
COMPARED = ("first", "seconds", "megabytes")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--nodes", nargs="+", type=int, default=[10**4, 10**5, 10**6])
    parser.add_argument("--threads", nargs="+", type=int, default=[1, 2])
    parser.add_argument("--gap", type=float, default=0, help="stop each run at this proved gap")
    cases.add_suite_arguments(parser)


def run(args: argparse.Namespace) -> None:
    families = [cases.Family(nodes, nodes // NODES_PER_PAIR, 1, REACH) for nodes in args.nodes]
    chosen = cases.selected(args, families)
    report = Report(args.out / "scale.md")
    report.note(
        "Times are in seconds and exclude reading; memory includes it. 'Setup' builds the indexes, "
        "and 'A*' then routes each pair alone. 'First' is the time to valid routes for all pairs, "
        f"setup included. 'End' is the time to a proved gap of {args.gap:.0%}, or the limit of "
        f"{args.seconds:g} s."
    )
    ratios = ("first / A*", "first / (setup + A*)")
    report.table("case", "threads", "setup", "A*", "first", *ratios, "end", "gap", "MB")
    runs = {(case, n): _measure(args, report, case, n) for case in chosen for n in args.threads}

    base, *more = args.threads
    compared = {
        f"{case.name}, threads {base} / {threads}": (runs[case, base], runs[case, threads])
        for case, threads in itertools.product(chosen, more)
    }
    for smaller, larger in itertools.pairwise([] if args.suite else chosen):
        compared[f"{larger.name} / {smaller.name}"] = runs[larger, base], runs[smaller, base]
    report.table("ratio", "first", "end", "MB")
    for title, (one, other) in compared.items():
        report.row(title, *(ratio(one[key], other[key]) for key in COMPARED))


def _measure(
    args: argparse.Namespace, report: Report, case: cases.Case, threads: int
) -> dict[str, Any]:
    alone = product.probe(args, "alone", case.path, threads)
    found = product.probe(args, "solve", case.path, threads, args.seconds, args.gap)
    setup, routing, first = alone["preparing"], alone["routing"], found["first"]
    times = (setup, routing, first, ratio(first, routing), ratio(first, setup + routing))
    gap = Answer(found["status"], found["seconds"], found["cost"], found["bound"]).gap
    report.row(case.name, threads, *times, found["seconds"], percent(gap), found["megabytes"])
    return found
