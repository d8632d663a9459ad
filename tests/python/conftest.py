import os
import signal
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).resolve().parents[2]
PACKAGE_FOLDER = str(ROOT / "build" / "python")

sys.path.insert(0, PACKAGE_FOLDER)
os.environ["MPLBACKEND"] = "agg"


@pytest.fixture(autouse=True)
def _beside_the_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", PACKAGE_FOLDER)
    (tmp_path / "examples").symlink_to(ROOT / "examples")


@pytest.fixture(autouse=True)
def _ctrl_c_raises():
    """A shell starts background jobs with SIGINT ignored, and Python leaves it so."""
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, earlier)


@pytest.fixture
def python():
    """Runs a fresh interpreter."""

    def run(*words, status=0):
        done = subprocess.run([sys.executable, *words], capture_output=True, text=True, timeout=120)
        assert done.returncode == status, done.stderr
        return done

    return run


@pytest.fixture
def lanes():
    """a-b is straight. c-d either dips to 1 from it, for 10, or stays 4 away, for 16."""
    positions = {"a": (0, 0), "b": (8, 0), "c": (0, 4), "d": (8, 4)}
    positions |= {"dip": (4, 1), "p": (0, 8), "q": (8, 8)}
    graph = nx.Graph()
    graph.add_nodes_from((node, {"pos": at}) for node, at in positions.items())
    for path in ("ab", ["c", "dip", "d"], "dqpc"):
        nx.add_path(graph, path)
    return graph
