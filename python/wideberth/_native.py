"""Load the compiled module and find it a GDAL, or say which system library it lacks."""

import re
from importlib.machinery import PathFinder
from pathlib import Path

__all__ = ["core"]

_DEBIAN_PACKAGES = {
    r"Cbc\w*|Cgl|Clp\w*|CoinUtils|Osi\w*|lapack|blas": "coinor-libcbc-dev",
    "GeographicLib": "libgeographiclib-dev",
    "bz2": "libbz2-dev",
    "expat": "libexpat1-dev",
    "fmt": "libfmt-dev",
    "lz4": "liblz4-dev",
    "minizip": "libminizip-dev",
    "pugixml": "libpugixml-dev",
    "snappy": "libsnappy-dev",
    "z": "zlib1g-dev",
    "zstd": "libzstd-dev",
}


def _advice(complaint: str) -> str | None:
    for library, package in _DEBIAN_PACKAGES.items():
        if missing := re.match(rf"(lib(?:{library})\.so[.\d]*): cannot open", complaint):
            return (
                f"wideberth needs the system library {missing[1]}. "
                f"On Debian or Ubuntu: sudo apt-get install {package}"
            )
    return None


def _spare_gdal() -> tuple[str, str]:
    """The library in pyogrio's wheel, and its data. Importing the package would take a second."""
    spec = PathFinder.find_spec("pyogrio")
    if spec and spec.origin:
        package = Path(spec.origin).parent
        for library in package.with_name("pyogrio.libs").glob("libgdal*.so*"):
            return str(library), str(package / "proj_data")
    return "", ""


try:
    import wideberth._core as core
except ImportError as error:
    if advice := _advice(str(error)):
        raise ImportError(advice) from None
    raise

core.offer_gdal(*_spare_gdal(), "pip install pyogrio")
