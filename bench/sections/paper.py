"""The simulation of the paper's section 3.2 on each engine, and its Figures 6 and 7."""

import argparse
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
    report.note(_draw(args, "figure-6.svg", "shortest", pairs=7, routed=7))
    report.note(_draw(args, "figure-7.svg", "most-pairs", pairs=8, routed=6))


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


def _draw(args: argparse.Namespace, name: str, objective: str, pairs: int, routed: int) -> str:
    """Draw the first instance on which as many pairs are routed as in the paper's figure."""
    flags = (*HOPS, "--objective", objective, "-o", str(args.out / name))
    for seed in range(1, 31):
        answer = product.solve(args, cases.generated(args, cases.Family(270, pairs, seed)), *flags)
        if answer.routed == routed:
            found = f"{routed} of {pairs} pairs on {answer.cost:g} edges, {answer.status}"
            return f"{name}: seed {seed}, {found}."
    raise process.BenchmarkError(f"no instance suits {name}")
