#pragma once

#include <algorithm>
#include <cstdlib>

namespace wideberth::testing {

/// How many cases a property test runs: `usual` times the environment's WIDEBERTH_CASES, if set.
inline int case_count(int usual) {
  const char* factor = std::getenv("WIDEBERTH_CASES");
  return factor == nullptr ? usual
                           : std::max(1, static_cast<int>(usual * std::strtod(factor, nullptr)));
}

}  // namespace wideberth::testing
