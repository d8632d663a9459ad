#!/usr/bin/env bash
# Puts the Python packages that the tests and the linters need into .venv.
set -euo pipefail
cd "$(dirname "$0")/.."

[[ -x .venv/bin/pip ]] || python3 -m venv .venv
.venv/bin/pip install --quiet --disable-pip-version-check --requirement scripts/requirements.txt
