import csv
import signal
import subprocess
import time
import xml.etree.ElementTree as ET
from pathlib import Path

import pytest

CITIES = ["Lisbon", "Madrid", "Paris", "Rome", "Berlin", "Oslo", "Warsaw", "Vienna", "Dublin"]
SITES = [word for city in CITIES for word in ("--site", city)]
BACKUPS = ["survey", "examples/fibre.geojson", "--separation", "100km", *SITES]
WIDEST = ["survey", "examples/fibre.geojson", "--objective", "widest", *SITES[:12]]
WIDEST += ["--terminal-radius", "150km"]


def test_a_survey_writes_every_format(wideberth):
    found = wideberth.json(*BACKUPS, "-o", "rows.csv", "-o", "weak.svg", "-o", "summary.txt")
    failing = [row for row in found["rows"] if row["status"] == "infeasible"]
    assert (found["pairs"], found["complete"], len(failing)) == (36, True, 8)
    assert all("Rome" in (row["source"], row["target"]) for row in failing)
    table = csv.DictReader(Path("rows.csv").read_text().splitlines())
    assert [float(row["cost"] or 0) for row in table] == [r["cost"] or 0 for r in found["rows"]]
    assert "all its pairs fail" in ET.parse("weak.svg").getroot().itertext()
    assert Path("summary.txt").read_text().startswith("28 of 36 pairs have 2 routes")


@pytest.mark.parametrize("kill", [signal.SIGKILL, signal.SIGINT])
def test_a_killed_survey_resumes(wideberth, kill):
    words = ["survey", "examples/fibre.geojson", "--separation", "50km", "-o", "rows.csv"]
    rows = Path("rows.csv")
    with subprocess.Popen([wideberth.path, *words, "--threads", "1"]) as run:
        while run.poll() is None and not (rows.exists() and rows.read_text().count("\n") > 20):
            time.sleep(0.002)
        run.send_signal(kill)
    assert run.returncode == (3 if kill == signal.SIGINT else -kill)
    before = rows.read_text().split("\n")[:-1]
    wideberth(*words)
    after = rows.read_text().splitlines()
    assert after[: len(before)] == before
    assert [int(line.partition(",")[0]) for line in after[1:]] == list(range(1378))


def test_the_rows_do_not_depend_on_the_threads(wideberth):
    one, two = (wideberth.json(*WIDEST, "--threads", threads) for threads in (1, 2))
    assert one == two
    assert {row["status"] for row in one["rows"]} == {"optimal"}


def test_the_file_of_another_question_is_refused(wideberth):
    wideberth(*BACKUPS, "-o", "rows.csv")
    message = wideberth.refuses(*BACKUPS, "--cost", "hops", "-o", "rows.csv")
    assert "rows.csv: line 2: this row is from a survey of another" in message


def test_a_list_of_pairs_is_surveyed_pair_by_pair(wideberth):
    Path("pairs.csv").write_text("from,to\nOslo,Rome\nOslo,Paris\n")
    words = [*BACKUPS[:4], "--pairs", "pairs.csv", "--objective", "most-pairs"]
    assert [row["routed"] for row in wideberth.json(*words)["rows"]] == [1, 2]
    assert "is an input" in wideberth.refuses(*words, "-o", "pairs.csv")
