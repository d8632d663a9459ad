#include "io/write/palette.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <numbers>

namespace wideberth {

std::string route_colour(int pair) {
  constexpr std::array chosen{"#0072b2", "#e08a00", "#009e73", "#8e44ad",
                              "#d6609d", "#35a9dc", "#8c564b", "#7f8c00"};
  if (pair >= 0 && pair < chosen.size()) return chosen[pair];
  // Steps of the golden ratio keep hues apart however many there are. They stop short of red.
  const double turn = 0.1 + 0.8 * std::fmod(pair * std::numbers::phi, 1);
  const double middle = 95 + 18 * (pair % 3);
  const auto channel = [&](double phase) {
    return static_cast<int>(middle + 75 * std::cos(2 * std::numbers::pi * (turn - phase)));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(1.0 / 3), channel(2.0 / 3));
}

}  // namespace wideberth
