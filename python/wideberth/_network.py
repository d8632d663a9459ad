"""A network that is prepared once and asked many times."""

from __future__ import annotations

import json
import os
import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Unpack

from wideberth import _sources
from wideberth._ids import Ids
from wideberth._native import core
from wideberth._options import READING, Path, Reading

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


class Network:
    """A checked, immutable copy of a network, which keeps the indexes that questions build.

    The source is a NetworkX graph, a GeoDataFrame or the path of a file. Attributes mean what they
    mean in files: a node's position is `x` and `y`, `pos`, `lon` and `lat` or `geometry`, and a
    graph's system is its `crs`. Without a system, `coordinates="lonlat"` declares degrees.

    The other options are `connect`, `unplaced`, `undirected`, `nodes`, `layer`, `snap`,
    `join_crossings` and `tags`, as on the command line. Any thread may ask a network, and it can be
    pickled.
    """

    _prepared: core.Prepared
    _ids: Ids

    def __init__(self, source: Any, **options: Unpack[Reading]) -> None:
        self._adopt(*_prepare(source, _only_reading(options)))

    @classmethod
    def from_arrays(
        cls,
        positions: ArrayLike,
        edges: ArrayLike | None = None,
        *,
        attributes: Mapping[str, ArrayLike] | None = None,
        directed: bool = False,
        crs: Any = None,
        **options: Unpack[Reading],
    ) -> Network:
        """Nodes and edges are the rows of two arrays, and go by their numbers.

        `positions` has x and y, or NaN where they are not known. `edges` has the two nodes; leave
        it out to `connect` the points. Each of `attributes` has a value for each edge.
        """
        reading = _only_reading(options)
        prepared = _sources.from_arrays(positions, edges, attributes or {}, directed, crs, reading)
        return cls.__new__(cls)._adopt(prepared, Ids())

    def info(self) -> dict[str, Any]:
        """What was understood of the source, with the keys of `wideberth info --json`."""
        return dict(json.loads(self._prepared.describe(True)))

    def write(self, path: Path) -> None:
        """Save it as a JSON instance."""
        self._prepared.write(path)

    def __str__(self) -> str:
        return self._prepared.describe(False).rstrip()

    def __repr__(self) -> str:
        prepared = self._prepared
        size = f"{prepared.node_count} nodes, {prepared.edge_count} edges"
        return f"<Network: {size}, {prepared.coordinates}>"

    @property
    def _crs(self) -> str | None:
        is_globe = self._prepared.coordinates == "lonlat"
        return "EPSG:4326" if is_globe else self._prepared.crs or None

    def _adopt(self, prepared: core.Prepared, ids: Ids, stacklevel: int = 3) -> Network:
        self._prepared = prepared
        self._ids = ids
        for warning in prepared.warnings:
            warnings.warn(warning, stacklevel=stacklevel)
        return self


def generate(
    nodes: int = 270, pairs: int = 4, *, seed: int = 0, planted: float | None = None
) -> Network:
    """A random network with its own pairs and a separation of 1, as `wideberth generate` makes."""
    return Network.__new__(Network)._adopt(core.generate(nodes, pairs, seed, planted), Ids())


def network_for(source: Any, options: dict[str, Any]) -> Network:
    """Prepare the source of a question, unless it is, and take the reading options out."""
    if isinstance(source, Network):
        if not READING.isdisjoint(options):
            name = min(READING.intersection(options))
            raise TypeError(f"the network is already prepared: give {name} to Network()")
        return source
    reading = {name: options.pop(name) for name in READING if name in options}
    reading |= {name: options.get(name) for name in ("separation", "terminal_radius", "distance")}
    return Network.__new__(Network)._adopt(*_prepare(source, reading), stacklevel=5)


def _only_reading(options: Mapping[str, Any]) -> dict[str, Any]:
    if unknown := options.keys() - READING:
        raise TypeError(f"unexpected keyword argument '{min(unknown)}'")
    return dict(options)


def _prepare(source: Any, reading: dict[str, Any]) -> tuple[core.Prepared, Ids]:
    if (tags := reading.get("tags")) is not None:
        reading["tags"] = [tags] if isinstance(tags, str) else list(tags)
    if isinstance(source, str | os.PathLike):
        return core.read_file(source, reading), Ids()
    if _sources.is_graph(source):
        return _sources.from_graph(source, reading)
    if _sources.is_frame(source):
        return _sources.from_frame(source, reading)
    raise TypeError(
        f"a network is a NetworkX graph, a GeoDataFrame or a path, not {type(source).__name__}; "
        "for arrays there is Network.from_arrays"
    )
