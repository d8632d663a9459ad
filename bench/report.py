"""Tables in Markdown, printed as they grow and saved for the docs."""

import os
import platform
from pathlib import Path


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    return f"{names[0] if names else platform.machine()}, {os.cpu_count()} cores"


def percent(fraction: float | None) -> str | None:
    return None if fraction is None else f"{fraction:.2%}"


def ratio(numerator: float | None, denominator: float | None) -> float | None:
    return numerator / denominator if numerator is not None and denominator else None


def _cell(value: object) -> str:
    if value is None:
        return "-"
    if isinstance(value, float):
        return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    return str(value).replace("|", "\\|")


class Report:
    """Each line reaches the file at once, so that a run cut short keeps what it measured."""

    def __init__(self, path: Path) -> None:
        self._path = path
        path.write_text(machine() + "\n")

    def note(self, text: str) -> None:
        self._write("\n" + text)

    def table(self, *headings: str) -> None:
        self._write("")
        self.row(*headings)
        self._write("|" + "---|" * len(headings))

    def row(self, *values: object) -> None:
        self._write("| " + " | ".join(map(_cell, values)) + " |")

    def _write(self, line: str) -> None:
        print(line, flush=True)
        with self._path.open("a") as file:
            print(line, file=file)
