#!/usr/bin/env bash
# Installs the committed sources into fresh environments outside the checkout, once as a wheel built
# from the source distribution and once from Git, and solves an example in each. It compiles the
# library twice, so it is not part of .ci/run. With ccache the second time is cheap.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD

scripts/install-packages.sh build test
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_QUIET=1 TMPDIR=$scratch
if command -v ccache >/dev/null; then
  export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$scratch SKBUILD_BUILD_DIR=build
fi

check() {
  local environment=$1 requirement=$2 network=$checkout/examples/fibre.geojson
  python3 -m venv "$environment"
  "$environment/bin/pip" install "$requirement"
  "$environment/bin/wideberth" solve "$network" --pair Lisbon Warsaw --routes 2 \
    --separation 40km --json >command.json
  "$environment/bin/python" - "$network" <<'PYTHON'
import sys
from pathlib import Path

import wideberth

result = wideberth.solve(sys.argv[1], [("Lisbon", "Warsaw")], routes=2, separation="40km")
assert result.status == "optimal"
assert result.to_json() == Path("command.json").read_text()
assert Path(wideberth.__file__).with_name("py.typed").exists()
print(wideberth.__file__, repr(result))
PYTHON
}

git clone --quiet "$checkout" source
python3 -m venv tools
tools/bin/pip install build
tools/bin/python -m build --outdir dist source >build.log 2>&1 || { cat build.log; exit 1; }
ls -l dist
check from-wheel "$(echo dist/*.whl)"
check from-git "git+file://$scratch/source"
