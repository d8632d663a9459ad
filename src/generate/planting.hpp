#pragma once

#include <vector>

#include "generate/random.hpp"
#include "wideberth/network.hpp"
#include "wideberth/problem.hpp"

namespace wideberth {

/// Lays routes one after another, each more than `separation` from those before, between nodes at
/// most `reach` apart. Returns their ends, shuffled: fewer than `count` if it finds no room. The
/// network is plane, with straight edges.
std::vector<Pair> plant_pairs(const Network& network, int count, double reach, double separation,
                              PortableRandom& random);

}  // namespace wideberth
