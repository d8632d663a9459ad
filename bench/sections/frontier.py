"""The hardest instances: how many are proved, and what a second thread gains."""

import argparse
from statistics import geometric_mean

from bench import cases, product
from bench.answer import check_agreement
from bench.report import Report, percent

SIZES = ((1000, 8), (1000, 10), (1000, 12), (1000, 16), (4000, 8), (4000, 12), (4000, 16))


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--seeds", type=int, default=4, help="instances of each size")
    parser.add_argument(
        "--slow", type=float, default=5, help="compare threads where one takes longer than this"
    )
    cases.add_suite_arguments(parser)


def run(args: argparse.Namespace) -> None:
    families = [cases.Family(*size, seed + 1) for size in SIZES for seed in range(args.seeds)]
    report = Report(args.out / "frontier.md")
    report.table("case", "status", "gap", f"{args.threads} threads (s)", "1 thread (s)", "MB")
    chosen = cases.selected(args, families)
    proved = 0
    speedups = []
    for case in chosen:
        answer = product.solve(args, case, "--threads", args.threads)
        proved += answer.proved
        single = None
        if answer.proved and answer.seconds * args.threads > args.slow:
            alone = product.solve(args, case, "--threads", 1)
            check_agreement(case.name, {"one thread": alone, "several threads": answer})
            single = alone.counted_seconds(args.seconds)
            if single > args.slow:
                speedups.append(single / answer.seconds)
        gap = percent(answer.gap)
        report.row(case.name, answer.status, gap, answer.seconds, single, answer.megabytes)
    report.note(f"{proved} of {len(chosen)} are proved within {args.seconds:g} s.")
    if speedups:
        report.note(
            f"On the {len(speedups)} of them that take one thread over {args.slow:g} s, "
            f"{args.threads} threads are {geometric_mean(speedups):.2f} times as fast in geometric "
            "mean. A run of one thread without a proof counts as the limit."
        )
