"""The plot of instances solved against time."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from bench.answer import Answer


def solved_against_time(answers: Mapping[str, Sequence[Answer]], limit: float, path: Path) -> None:
    # Imported here, so that the sections without a plot run without Matplotlib.
    from matplotlib.figure import Figure
    from matplotlib.ticker import MaxNLocator

    figure = Figure(figsize=(8, 4), layout="constrained")
    axes = figure.subplots()
    count = max(map(len, answers.values()))
    start = min(answer.counted_seconds(limit) for runs in answers.values() for answer in runs) / 2
    for name, runs in answers.items():
        times = sorted(answer.counted_seconds(limit) for answer in runs if answer.proved)
        solved = [*range(len(times) + 1), len(times)]
        axes.step([start, *times, limit], solved, where="post", label=name)
    axes.set_xscale("log")
    axes.set_xlim(start, limit)
    axes.set_ylim(-0.02 * count, 1.02 * count)
    axes.set_xlabel("seconds")
    axes.set_ylabel(f"instances proved, of {count}")
    axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    figure.savefig(path)
