#pragma once

#include <functional>
#include <utility>

#include "wideberth/read.hpp"

namespace wideberth {

/// Lets the time limit and Ctrl-C end a long loop, by throwing `Interrupted`.
class Watch {
 public:
  Watch() = default;
  explicit Watch(std::function<bool()> interrupted) : interrupted_(std::move(interrupted)) {}

  void check() const {
    if (interrupted_ && interrupted_()) throw Interrupted();
  }
  /// For inner loops: checks only now and then.
  void tick() {
    if (++ticks_ % 16'384 == 0) check();
  }

 private:
  std::function<bool()> interrupted_;
  unsigned ticks_ = 0;
};

}  // namespace wideberth
