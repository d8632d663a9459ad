#pragma once

#include <nanobind/ndarray.h>

#include "bindings.hpp"

namespace wideberth::python {

template <typename Number, typename Shape>
using Array = nb::ndarray<const Number, Shape, nb::c_contig, nb::device::cpu>;
using Positions = Array<double, nb::shape<-1, 2>>;

inline std::vector<Point> points_of(const Positions& positions) {
  std::vector<Point> points(positions.shape(0));
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = {positions(i, 0), positions(i, 1)};
  return points;
}

/// Packed `x, y` pairs, which `numpy.frombuffer` takes.
inline nb::bytes bytes_of(const std::vector<Point>& points) {
  return nb::bytes(points.data(), points.size() * sizeof(Point));
}

}  // namespace wideberth::python
