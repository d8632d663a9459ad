#!/usr/bin/env bash
# Installs what is missing, builds, and runs every test. Arguments go to CMake.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/install-packages.sh build test
scripts/python-tools.sh
scripts/build.sh -DWIDEBERTH_TESTS=ON -DWIDEBERTH_PYTHON=ON -DPython_EXECUTABLE="$PWD/.venv/bin/python" "$@"
ctest --test-dir build --parallel "$(nproc)" --output-on-failure
.venv/bin/python -m pytest --quiet tests
