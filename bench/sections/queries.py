"""Questions between random sites of a real network: by default, main and backup routes."""

import argparse
from collections import Counter
from pathlib import Path
from statistics import median

from bench import cases, product
from bench.report import Report, percent


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("network", type=Path)
    parser.add_argument("--separation", required=True)
    parser.add_argument("--pairs", type=int, default=20)
    parser.add_argument("--apart", default="0", help="the least distance within each pair")
    parser.add_argument("--connect", default="", help="builds the edges of a point set")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--most-pairs", action="store_true", help="ask once for as many of the pairs as fit"
    )


def run(args: argparse.Namespace) -> None:
    words = (args.network, args.separation, args.connect, args.pairs, args.apart, args.seed)
    pairs = [("--pair", *ends) for ends in product.probe(args, "sites", *words)["pairs"]]
    common = (
        "--separation",
        args.separation,
        *(["--connect", args.connect] if args.connect else []),
    )
    if args.most_pairs:
        every_pair = (word for pair in pairs for word in pair)
        questions = {f"most of {len(pairs)}": (*every_pair, "--objective", "most-pairs")}
    else:
        questions = {" to ".join(pair[1:]): (*pair, "--routes", "2") for pair in pairs}

    report = Report(args.out / f"queries-{args.network.name.partition('.')[0]}.md")
    report.table("question", "status", "routed", "seconds", "MB", "gap")
    answers = []
    for name, flags in questions.items():
        answer = product.solve(args, cases.Case(name, args.network, common), *flags)
        gap = percent(answer.gap)
        report.row(name, answer.status, answer.routed, answer.seconds, answer.megabytes, gap)
        answers.append(answer)
    statuses = Counter(answer.status for answer in answers)
    times = [answer.seconds for answer in answers]
    gaps = [answer.gap for answer in answers if answer.gap is not None]
    report.note(
        f"{args.network.name}, separation {args.separation}, whole process, all cores: "
        f"{', '.join(f'{count} {status}' for status, count in statuses.most_common())}; "
        f"median {median(times):.3g} s, slowest {max(times):.3g} s; "
        f"at most {max(answer.megabytes for answer in answers):.0f} MB; "
        f"widest gap {percent(max(gaps, default=None)) or 'none'}."
    )
