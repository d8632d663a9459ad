#include "engines/search/detours.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "engines/search/subproblem.hpp"

namespace wideberth {
namespace {

class DetourSearch {
 public:
  DetourSearch(std::vector<Detour> detours, std::vector<double> paid)
      : detours_(std::move(detours)), paid_(std::move(paid)) {
    std::ranges::stable_sort(detours_, std::greater<>(),
                             [](const Detour& d) { return std::min(d.costs[0], d.costs[1]); });
  }

  /// What is still to pay, or `enough` if that is less.
  double least(double enough) {
    const Detour* dearest = nullptr;
    // Crossings with no route in common add up.
    double floor = 0;
    Bits counted = 0;
    for (const Detour& detour : detours_) {
      if (due(detour) <= 0) continue;
      if (dearest == nullptr || due(detour) > due(*dearest)) dearest = &detour;
      const Bits routes = bit(detour.places[0]) | bit(detour.places[1]);
      if ((counted & routes) != 0) continue;
      counted |= routes;
      floor += due(detour);
    }
    if (dearest == nullptr || floor >= enough || --steps_left_ < 0) return std::min(floor, enough);
    const int cheaper = due(*dearest, 0) < due(*dearest, 1) ? 0 : 1;
    for (const int side : {cheaper, 1 - cheaper}) {
      const double more = due(*dearest, side);
      if (more >= enough) continue;
      const double before = std::exchange(paid_[dearest->places[side]], dearest->costs[side]);
      enough = std::min(enough, more + least(enough - more));
      paid_[dearest->places[side]] = before;
    }
    return std::max(floor, enough);
  }

 private:
  [[nodiscard]] double due(const Detour& detour, int side) const {
    return detour.costs[side] - paid_[detour.places[side]];
  }
  [[nodiscard]] double due(const Detour& detour) const {
    return std::min(due(detour, 0), due(detour, 1));
  }

  std::vector<Detour> detours_;
  std::vector<double> paid_;
  int steps_left_ = 1000;
};

}  // namespace

double least_total(const std::vector<Detour>& detours, std::vector<double> paid) {
  const double known = std::accumulate(paid.begin(), paid.end(), 0.0);
  return known + DetourSearch(detours, std::move(paid)).least(infinity);
}

}  // namespace wideberth
