#pragma once

#include <cstdint>
#include <vector>

#include "geometry/vec3.hpp"

namespace wideberth {

/// The Z-curve through a box: points near each other mostly come near each other on it. Its order
/// breaks ties when lines are snapped, so another curve would renumber the edges in saved results.
class SpaceCurve {
 public:
  explicit SpaceCurve(const Box& bounds);

  struct Place {
    std::uint32_t key;
    std::int32_t item;
  };
  [[nodiscard]] Place place(Vec3 point, std::int32_t item) const;

  /// Along the curve, in linear time. Ties keep their order.
  static void sort(std::vector<Place>& places);

 private:
  Vec3 origin_;
  double scale_;
  bool flat_;
};

}  // namespace wideberth
