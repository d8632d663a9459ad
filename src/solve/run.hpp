#pragma once

#include <limits>
#include <optional>

#include "heuristic/router.hpp"
#include "model/deadline.hpp"
#include "model/workers.hpp"
#include "wideberth/solve.hpp"

namespace wideberth {

inline constexpr Work unlimited_work = std::numeric_limits<Work>::max() / 4;

/// What the many solves behind one answer share.
struct Run {
  /// Starts the clock. Throws `InputError` on impossible options, which must outlive this.
  explicit Run(const Options& given);

  void report(const Progress& progress) const {
    if (options.on_progress) options.on_progress(progress);
  }

  const Options& options;
  Deadline deadline;
  Workers workers;
  /// Done so far.
  Work work = 0;
};

}  // namespace wideberth
