#pragma once

#include <cstdint>
#include <optional>

#include "wideberth/read.hpp"

namespace wideberth {

struct GenerateOptions {
  int nodes = 270;
  int pairs = 4;
  std::uint64_t seed = 0;
  /// If set, the pairs are the ends of separated routes, so the instance is known to be feasible,
  /// and each pair's terminals are at most this far apart.
  std::optional<double> reach;
};

/// The random plane networks of Ishihara and Kobayashi (2015): the Delaunay triangulation of
/// uniform points, 270 to each 20 by 20, with separation 1 and terminals more than 1 apart. The
/// same options give the same instance on every platform. Throws `InputError` if the pairs do not
/// fit.
[[nodiscard]] Instance generate(const GenerateOptions& options);

}  // namespace wideberth
