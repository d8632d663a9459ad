#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <limits>
#include <utility>

namespace wideberth {

/// When a run must end: at a time, or as soon as the user interrupts it.
class Deadline {
 public:
  explicit Deadline(double seconds, std::function<bool()> interrupted = {})
      : end_(now() + seconds), interrupted_(std::move(interrupted)) {}

  static Deadline never() { return Deadline(std::numeric_limits<double>::infinity()); }

  /// Reads the clock, so inner loops ask only now and then. Safe from any thread.
  [[nodiscard]] bool expired() const { return now() >= end_ || (interrupted_ && interrupted_()); }
  [[nodiscard]] double seconds_left() const { return std::max(0.0, end_ - now()); }

  /// This deadline, or `seconds` from now if that is sooner.
  [[nodiscard]] Deadline within(double seconds) const {
    return Deadline(std::min(seconds, seconds_left()), interrupted_);
  }

 private:
  static double now() {
    const auto elapsed = std::chrono::steady_clock::now().time_since_epoch();
    return std::chrono::duration<double>(elapsed).count();
  }

  double end_;
  std::function<bool()> interrupted_;
};

}  // namespace wideberth
