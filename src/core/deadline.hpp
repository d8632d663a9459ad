#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <utility>

#include "wideberth/read.hpp"

namespace wideberth {

/// When a run must end: at a time, or as soon as the user interrupts it.
class Deadline {
 public:
  explicit Deadline(double seconds, std::function<bool()> interrupted = {})
      : end_(now() + seconds), interrupted_(std::move(interrupted)) {}

  static Deadline never(std::function<bool()> interrupted = {}) {
    return Deadline(std::numeric_limits<double>::infinity(), std::move(interrupted));
  }

  /// Reads the clock, so inner loops ask only now and then. Safe from any thread.
  [[nodiscard]] bool expired() const { return now() >= end_ || (interrupted_ && interrupted_()); }
  /// Throws `Interrupted` if it has expired, so that no caller can mistake a step that was cut
  /// short for a proof.
  void check() const {
    if (expired()) throw Interrupted();
  }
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

/// Effort, counted in steps of a search and never in seconds, so that a run which ends before its
/// deadline repeats exactly. One step takes about 0.1 microseconds.
using Work = std::int64_t;
inline constexpr Work unlimited_work = std::numeric_limits<Work>::max() / 4;

/// Counts the steps of long loops on one thread, and checks a deadline now and then.
class Watch {
 public:
  explicit Watch(Deadline deadline = Deadline::never()) : deadline_(std::move(deadline)) {}
  /// Null is none.
  explicit Watch(const Deadline* deadline)
      : Watch(deadline != nullptr ? *deadline : Deadline::never()) {}

  void check() const { deadline_.check(); }
  void tick(Work steps = 1) {
    spent_ += steps;
    if (spent_ < next_check_) return;
    next_check_ = spent_ + steps_between_checks;
    check();
  }
  /// For a step that is counted elsewhere.
  void glance() {
    if (++glances_ % steps_between_checks == 0) check();
  }
  [[nodiscard]] const Deadline& deadline() const { return deadline_; }
  [[nodiscard]] Work spent() const { return spent_; }

 private:
  static constexpr Work steps_between_checks = 4096;

  Deadline deadline_;
  Work glances_ = 0;
  Work spent_ = 0;
  Work next_check_ = 0;
};

}  // namespace wideberth
