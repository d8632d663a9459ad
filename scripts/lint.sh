#!/usr/bin/env bash
# Checks the layout of all code, then runs the linters and the type checker.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/install-packages.sh build test lint
scripts/python-tools.sh

git ls-files -z '*.cpp' '*.hpp' | xargs -0 clang-format --dry-run --Werror
git ls-files -z '*.sh' .ci/run | xargs -0 shellcheck
.venv/bin/ruff format --check
.venv/bin/ruff check
git ls-files -z '*.py' ':!tests' | xargs -0 --no-run-if-empty .venv/bin/mypy --strict --ignore-missing-imports

# clang-tidy reads each folder as one unit, so that it parses the headers once. This tree is only
# configured, for its list of units and their flags.
cmake -S . -B build-lint -G Ninja --log-level=WARNING -DCMAKE_UNITY_BUILD=ON \
  -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Debug \
  -DWIDEBERTH_TESTS=ON -DWIDEBERTH_BENCH=ON -DWIDEBERTH_FUZZ=ON
mapfile -t units < <(sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build-lint/compile_commands.json | sort -u)
for source in $(git ls-files '*.cpp'); do
  grep --quiet --fixed-strings "/$source\"" build-lint/compile_commands.json "${units[@]}" ||
    { echo "$source is in no target, so clang-tidy would miss it" >&2; exit 1; }
done
printf '%s\0' "${units[@]}" |
  xargs -0 -n 1 -P "$(nproc)" clang-tidy -p build-lint --quiet --checks=-bugprone-suspicious-include
