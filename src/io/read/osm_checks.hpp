// Damage that libosmium does not notice, and so must not be handed.
#pragma once

#include "io/read/text/source.hpp"

namespace wideberth {

/// Refuses a coordinate such as 1e99, which overflows in libosmium and comes out as 0.
void check_osm_coordinates(Source& source);

/// Refuses a block with no type, and a file cut where libosmium would see a proper end.
void check_pbf_blocks(const Source& source);

}  // namespace wideberth
