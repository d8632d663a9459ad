"""How the time of Schrijver's algorithm grows with the network."""

import argparse
import math
from statistics import geometric_mean, linear_regression

from bench import cases, product
from bench.report import Report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--nodes", nargs="+", type=int, default=[100, 1_000, 10_000])
    parser.add_argument("--pairs", type=int, default=2)
    parser.add_argument("--seeds", type=int, default=5, help="instances of each size")


def run(args: argparse.Namespace) -> None:
    report = Report(args.out / "schrijver.md")
    report.table(
        "nodes", "feasible", "infeasible", "undecided", "geometric mean (s)", "slowest (s)", "MB"
    )
    means = []
    for nodes in args.nodes:
        families = [cases.Family(nodes, args.pairs, seed + 1) for seed in range(args.seeds)]
        flags = ("--engine", "schrijver", "--objective", "any", "--threads", 1)
        answers = [product.solve(args, cases.generated(args, f), *flags) for f in families]
        times = [answer.counted_seconds(args.seconds) for answer in answers]
        statuses = [answer.status for answer in answers]
        counts = map(statuses.count, ("optimal", "infeasible", "unknown"))
        means.append(geometric_mean(times))
        report.row(nodes, *counts, means[-1], max(times), max(a.megabytes for a in answers))
    if len(set(args.nodes)) > 1:
        fit = linear_regression([math.log(n) for n in args.nodes], [math.log(t) for t in means])
        report.note(
            f"At {args.pairs} pairs the whole process grows as nodes^{fit.slope:.2f}, by least "
            f"squares on the logarithms. An undecided run counts as {args.seconds:g} s."
        )
