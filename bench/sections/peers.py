"""wideberth beside HiGHS, CP-SAT and SCIP on the paper's family."""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import defaultdict
from importlib import metadata
from pathlib import Path
from statistics import geometric_mean

from bench import cases, peer, plot, process, product
from bench.answer import Answer, check_agreement
from bench.report import Report

MODELS = ("paper", "strong")
OURS = "wideberth"
# The peers give no reason when there are no routes.
OURS_BARE = "wideberth --no-explain"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--peers", nargs="+", choices=peer.SOLVERS, default=list(peer.SOLVERS))
    parser.add_argument("--models", nargs="*", choices=MODELS, default=MODELS)
    parser.add_argument(
        "--model-script", type=Path, help="one more model: prints an LP file for INSTANCE [FLAGS]"
    )
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--seeds", type=int, default=5, help="instances for each number of pairs")
    cases.add_suite_arguments(parser)


def run(args: argparse.Namespace) -> None:
    models = [*args.models, *(["script"] if args.model_script else [])]
    names = [OURS, OURS_BARE, *(f"{solver}, {model}" for model in models for solver in args.peers)]
    report = Report(args.out / "peers.md")
    report.note(f"{_versions(args.peers)}; threads: {args.threads}; limit: {args.seconds:g} s.")
    report.table("case", "status", *(f"{name} (s)" for name in names))
    answers: dict[str, list[Answer]] = defaultdict(list)
    for case in cases.selected(args, cases.paper_family(args.seeds)):
        found = [
            product.solve(args, case, "--threads", args.threads, *flags)
            for flags in ([], ["--no-explain"])
        ]
        for model in models:
            with tempfile.TemporaryDirectory() as folder:
                path = _write_model(args, case, model, Path(folder))
                found += [_run_peer(args, solver, path) for solver in args.peers]
        report.row(
            case.name, found[0].status, *(a.seconds if a.proved else a.status for a in found)
        )
        check_agreement(case.name, dict(zip(names, found, strict=True)))
        for name, answer in zip(names, found, strict=True):
            answers[name].append(answer)
    _summarise(report, answers, args.seconds)
    plot.solved_against_time(answers, args.seconds, args.out / "peers.svg")


def _versions(solvers: list[str]) -> str:
    packages = [peer.PACKAGES[solver] for solver in solvers]
    try:
        return ", ".join(f"{package} {metadata.version(package)}" for package in packages)
    except metadata.PackageNotFoundError as error:
        raise process.BenchmarkError(f"pip install {' '.join(packages)}") from error


def _write_model(args: argparse.Namespace, case: cases.Case, model: str, folder: Path) -> Path:
    mps = folder / "model.mps"
    if model == "script":
        lp = folder / "model.lp"
        lp.write_text(
            process.run([sys.executable, args.model_script, case.path, *case.flags]).output
        )
        process.run([sys.executable, "-m", peer.__name__, "convert", lp, mps])
    else:
        product.export(args, case, model, mps)
    return mps


def _run_peer(args: argparse.Namespace, solver: str, model: Path) -> Answer:
    words = [solver, str(model), str(args.threads), str(args.seconds)]
    # Reading is not timed, and a peer may overrun its limit in presolve.
    patience = 2 * args.seconds + 60
    try:
        done = subprocess.run(
            [sys.executable, "-m", peer.__name__, *words],
            capture_output=True,
            text=True,
            timeout=patience,
            check=True,
        )
    except subprocess.TimeoutExpired:
        return Answer("unknown", args.seconds)
    except subprocess.CalledProcessError as error:
        print(f"{solver} ended with {error.returncode}: {error.stderr[-300:]}", file=sys.stderr)
        return Answer("failed", args.seconds)
    return Answer(**json.loads(done.stdout.splitlines()[-1]))


def _summarise(report: Report, answers: dict[str, list[Answer]], limit: float) -> None:
    times = {name: [a.counted_seconds(limit) for a in runs] for name, runs in answers.items()}
    ours = times[OURS]
    report.table(
        "solver", "proved", "geometric mean (s)", "slowest (s)", "times ours", "faster than us on"
    )
    for name, seconds in times.items():
        proved = sum(answer.proved for answer in answers[name])
        mean = geometric_mean(seconds)
        faster = sum(theirs < own for theirs, own in zip(seconds, ours, strict=True))
        count = f"{proved} of {len(seconds)}"
        report.row(name, count, mean, max(seconds), mean / geometric_mean(ours), faster)
    peak = max(answer.megabytes for answer in answers[OURS])
    failed = sum(answer.status == "failed" for runs in answers.values() for answer in runs)
    report.note(
        f"wideberth's times are its whole process, which took at most {peak:.0f} MB. A peer's are "
        f"its solve alone. A run without a proof counts as {limit:g} s, which understates it; "
        f"{failed} of those were crashes. No two answers contradict each other."
    )
