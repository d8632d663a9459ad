#!/usr/bin/env bash
# Installs what is missing and builds build/wideberth. Arguments go to CMake.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/install-packages.sh build
# A tree that was configured by hand keeps its generator.
[[ -f build/CMakeCache.txt ]] || export CMAKE_GENERATOR=Ninja
cmake -S . -B build -DCMAKE_BUILD_TYPE=Release -DCMAKE_UNITY_BUILD=ON --log-level=WARNING "$@"
cmake --build build --parallel "$(nproc)"
