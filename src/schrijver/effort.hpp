#pragma once

#include <cstdint>
#include <exception>
#include <utility>

#include "model/deadline.hpp"

namespace wideberth::schrijver {

/// Unwinds the engine at the deadline, so that no caller can mistake a step that was cut short for
/// a proof. It never leaves `solve_by_schrijver`.
struct OutOfTime : std::exception {};

/// Counts elementary steps. The count shares out work in a way that repeats from run to run, and
/// says when to look at the clock.
class Effort {
 public:
  explicit Effort(Deadline deadline) : deadline_(std::move(deadline)) {}

  [[nodiscard]] std::int64_t spent() const { return spent_; }

  /// Throws `OutOfTime`.
  void spend(std::int64_t steps = 1) {
    spent_ += steps;
    if (spent_ < next_look_) return;
    next_look_ = spent_ + steps_between_looks;
    if (deadline_.expired()) throw OutOfTime();
  }

 private:
  static constexpr std::int64_t steps_between_looks = 4096;

  Deadline deadline_;
  std::int64_t spent_ = 0;
  std::int64_t next_look_ = 0;
};

}  // namespace wideberth::schrijver
