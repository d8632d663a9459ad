import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
EXECUTABLE = Path(os.environ.get("WIDEBERTH", ROOT / "build" / "wideberth"))


class Command:
    """Runs wideberth in a folder that also holds the examples."""

    path = EXECUTABLE

    def __call__(self, *words, status=0, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        run = subprocess.run([self.path, *map(str, words)], text=True, timeout=120, **options)
        assert run.returncode == status, run.stderr
        return run

    def json(self, *words, status=0):
        return json.loads(self(*words, "--json", status=status).stdout)

    def refuses(self, *words):
        """Returns the one message of a run that must exit with 2."""
        run = self(*words, status=2)
        assert run.stdout == ""
        assert run.stderr.count("\n") == 1
        return run.stderr


@pytest.fixture
def wideberth(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    return Command()


@pytest.fixture
def instance(tmp_path):
    """Writes net.json from positions by id, and paths given as sequences of ids."""

    def write(positions, paths, **rest):
        nodes = [{"id": name, "x": x, "y": y} for name, (x, y) in positions.items()]
        edges = [
            {"source": path[i], "target": path[i + 1]}
            for path in paths
            for i in range(len(path) - 1)
        ]
        (tmp_path / "net.json").write_text(json.dumps({"nodes": nodes, "edges": edges, **rest}))
        return "net.json"

    return write


@pytest.fixture
def lanes(instance):
    """a-b is straight. c-d either dips to 1 from it, for 10, or stays 4 away, for 16."""
    positions = {"a": (0, 0), "b": (8, 0), "c": (0, 4), "d": (8, 4)}
    positions |= {"dip": (4, 1), "p": (0, 8), "q": (8, 8)}
    paths = ["ab", ["c", "dip", "d"], "cpqd"]
    return instance(positions, paths, pairs=[["a", "b"], ["c", "d"]], separation=2)
