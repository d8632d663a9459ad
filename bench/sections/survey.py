"""The widest main and backup between every two sites, on one thread and on two."""

import argparse
import json
from pathlib import Path

from bench import process
from bench.report import Report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("network", type=Path, help="such as SNDlib's germany50")
    parser.add_argument("--terminal-radius", default="100km")


def run(args: argparse.Namespace) -> None:
    command = [args.build / "wideberth", "survey", args.network, "--objective", "widest", "--json"]
    command += ["--terminal-radius", args.terminal_radius, "--pair-time-limit", args.seconds]
    report = Report(args.out / "survey.md")
    report.note(f"{args.network.name}, widest, terminal radius {args.terminal_radius}.")
    report.table("threads", "pairs", "proved", "seconds", "MB", "speed-up")
    runs = []
    for threads in (1, 2):
        done = process.measure([*command, "--threads", threads], codes=(0, 3))
        rows = json.loads(done.output)["rows"]
        proved = sum(row["status"] in ("optimal", "infeasible") for row in rows)
        runs.append(done)
        speed_up = runs[0].seconds / done.seconds
        report.row(threads, len(rows), proved, done.seconds, done.megabytes, speed_up)
        if proved == len(rows) and done.output != runs[0].output:
            raise process.BenchmarkError("the rows depend on the number of threads")
