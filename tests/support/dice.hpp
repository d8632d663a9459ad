#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>
#include <vector>

namespace wideberth::testing {

/// Random choices that are the same with every standard library.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  int below(std::size_t count) { return static_cast<int>(engine_() % count); }
  /// Both ends are included.
  int between(int low, int high) { return low + below(high - low + 1); }
  double real(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11) * 0x1p-53;
  }
  bool chance(double probability) { return real(0, 1) < probability; }

  template <typename Value>
  Value pick(const std::vector<Value>& values) {
    return values[below(values.size())];
  }
  template <typename Value>
  Value pick(std::initializer_list<Value> values) {
    return values.begin()[below(values.size())];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace wideberth::testing
