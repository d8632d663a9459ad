"""The simulation of the paper's section 3.2 on each engine, and its Figures 6 and 7."""

import argparse
from collections.abc import Callable
from statistics import geometric_mean

from bench import cases, process, product
from bench.answer import Answer, check_agreement
from bench.report import Report

ENGINES = ("search", "heuristic", "schrijver", "ip")
# The paper's program (I) counts edges.
HOPS = ("--cost", "hops")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--engines", nargs="+", choices=ENGINES, default=ENGINES)
    parser.add_argument("--pairs", nargs="+", type=int, default=range(2, 9))
    parser.add_argument("--seeds", type=int, default=3, help="instances for each number of pairs")
    parser.set_defaults(seconds=10)


def run(args: argparse.Namespace) -> None:
    report = Report(args.out / "paper.md")
    report.note(
        f"270 nodes in 20 x 20, separation 1, {args.seeds} instances a row, one thread. Each cell "
        "gives how many were decided (routes, or a proof that there are none), how many were "
        "proved optimal or infeasible, and the geometric mean of the seconds taken, with a limit "
        f"of {args.seconds:g}. Schrijver's algorithm does not minimise."
    )
    report.table("pairs", *args.engines)
    for pairs in args.pairs:
        rows = [
            _each_engine(args, cases.Family(270, pairs, seed + 1)) for seed in range(args.seeds)
        ]
        report.row(pairs, *(_cell([row[engine] for row in rows]) for engine in args.engines))
    report.note(_draw(args, "figure-6.svg", 7, "shortest", lambda a: a.status == "optimal"))
    report.note(_draw(args, "figure-7.svg", 8, "most-pairs", lambda a: a.proved and a.routed == 6))


def _each_engine(args: argparse.Namespace, family: cases.Family) -> dict[str, Answer]:
    case = cases.generated(args, family)
    answers = {
        engine: product.solve(
            args, case, *HOPS, "--engine", engine, "--threads", 1, may_refuse=True
        )
        for engine in args.engines
    }
    check_agreement(case.name, answers)
    return answers


def _cell(answers: list[Answer]) -> str:
    decided = sum(answer.proved or answer.cost is not None for answer in answers)
    proved = sum(answer.proved for answer in answers)
    refused = sum(answer.status == "refused" for answer in answers)
    if refused == len(answers):
        return "refused"
    seconds = geometric_mean(answer.seconds for answer in answers if answer.status != "refused")
    return f"{decided}, {proved}, {seconds:.3g} s" + (f" ({refused} refused)" if refused else "")


def _draw(
    args: argparse.Namespace, name: str, pairs: int, objective: str, suits: Callable[[Answer], bool]
) -> str:
    """Draw the first instance whose answer is like the one in the paper's figure."""
    flags = (*HOPS, "--objective", objective)
    for seed in range(1, 101):
        case = cases.generated(args, cases.Family(270, pairs, seed))
        answer = product.solve(args, case, *flags)
        if suits(answer):
            command = [args.build / "wideberth", "solve", case.path, *flags]
            process.run([*command, "-o", args.out / name])
            return f"{name}: seed {seed}, {answer.routed} of {pairs} pairs, {answer.cost:g} edges."
    raise process.BenchmarkError(f"no instance suits {name}")
