"""How near the heuristic alone comes to the optimum, on the feasible cases."""

import argparse
from statistics import mean

from bench import cases, process, product
from bench.answer import check_agreement
from bench.report import Report, percent


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--heuristic-seconds", type=float, default=1)
    parser.add_argument("--seeds", type=int, default=10, help="instances for each number of pairs")
    cases.add_suite_arguments(parser)


def run(args: argparse.Namespace) -> None:
    hurried = argparse.Namespace(**{**vars(args), "seconds": args.heuristic_seconds})
    report = Report(args.out / "heuristic.md")
    report.table("case", "status", "seconds", "above the optimum")
    excesses: list[float | None] = []
    for case in cases.selected(args, cases.paper_family(args.seeds)):
        exact = product.solve(args, case)
        if not exact.proved or not exact.cost:
            continue
        found = product.solve(hurried, case, "--engine", "heuristic", "--threads", 1)
        check_agreement(case.name, {"the default engine": exact, "the heuristic": found})
        excesses.append(None if found.cost is None else max(0, found.cost / exact.cost - 1))
        report.row(case.name, found.status, found.seconds, percent(excesses[-1]))
    routed = [excess for excess in excesses if excess is not None]
    if not routed:
        raise process.BenchmarkError(f"none of {len(excesses)} feasible cases was routed")
    report.note(
        f"Given {args.heuristic_seconds:g} s and one thread, it routes {len(routed)} of "
        f"{len(excesses)} feasible cases, on average {percent(mean(routed))} above the optimum and "
        f"at most {percent(max(routed))}."
    )
