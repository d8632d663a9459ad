#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>

#include "rules/winds.hpp"

namespace wideberth {

/// A route's bit in its knot with another round a pivot. See rules/winds.hpp.
struct Knot {
  std::uint8_t other = 0;
  std::uint8_t pivot = 0;
  bool lasso = false;
  bool odd = false;

  [[nodiscard]] bool is_odd_in(const Winds& winds) const {
    return has(winds.knots(other, lasso ? bit(pivot) : 0), pivot);
  }
  [[nodiscard]] std::uint32_t code() const { return std::bit_cast<std::uint32_t>(*this); }
  friend bool operator==(const Knot&, const Knot&) = default;
};

/// What is decided of how one route winds among the other pairs.
class Course {
 public:
  static constexpr int most_knots = 4;
  /// A cover keeps knots in its highest bits, so a subproblem with more pairs has none.
  static constexpr int first_knot_bit = most_bits - most_knots;

  /// The bits that are decided, and their values.
  [[nodiscard]] Bits fixed() const { return fixed_; }
  [[nodiscard]] Bits required() const { return required_; }
  [[nodiscard]] std::span<const Knot> knots() const { return std::span(knots_).first(knot_count_); }

  [[nodiscard]] Course with_bit(int other, bool odd) const;
  /// The pivot's bit must be fixed, and there must be room.
  [[nodiscard]] Course with_knot(Knot knot) const;

  [[nodiscard]] bool admits(const Winds& winds) const;
  /// Whether it decides all that `wider` does, and alike.
  [[nodiscard]] bool narrows(const Course& wider) const;

  friend bool operator==(const Course&, const Course&) = default;
  friend std::size_t hash_value(const Course& course);

 private:
  Bits fixed_ = 0;
  Bits required_ = 0;
  /// Sorted.
  std::array<Knot, most_knots> knots_;
  int knot_count_ = 0;
};

}  // namespace wideberth
