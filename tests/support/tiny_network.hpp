#pragma once

#include "support/dice.hpp"
#include "support/tiny_case.hpp"

namespace wideberth::testing {

struct TinyNetwork {
  /// Its edges have the attribute "toll".
  NetworkData data;
  /// About the length of an edge; on a grid in the plane, exactly.
  double spacing = 1;
};

TinyNetwork tiny_network(Dice& dice, const Features& features);

}  // namespace wideberth::testing
