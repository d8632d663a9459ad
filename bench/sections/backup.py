"""A main and a backup route between every two sites of a network, through the library."""

import argparse
from pathlib import Path

from bench import product
from bench.report import Report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("network", type=Path, help="such as SNDlib's germany50")
    parser.add_argument("--separation", default="50km")


def run(args: argparse.Namespace) -> None:
    methods = product.probe(args, "backup", args.network, args.separation, args.seconds)["methods"]
    report = Report(args.out / "backup.md")
    report.note(f"{args.network.name}, {args.separation} apart, one thread, reading excluded.")
    report.table("method", "optimal", "infeasible", "unproved", "total (s)", "times the flow")
    for method in methods:
        counts = (method[key] for key in ("optimal", "infeasible", "unproved"))
        seconds = method["seconds"]
        report.row(method["name"], *counts, seconds, seconds / methods[0]["seconds"])
