#pragma once

#include <string>

#include "io/write/frame.hpp"

namespace wideberth {

/// The network in grey, as SVG elements, over meridians and parallels if the map is wide. Where
/// there are too many edges to tell apart, it shades the area that they cover. A `zoomable`
/// backdrop is finer, and goes on beyond the frame if that keeps it small.
std::string backdrop_svg(const Network& network, const Frame& frame, bool zoomable);

}  // namespace wideberth
