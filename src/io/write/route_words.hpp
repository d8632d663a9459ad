#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wideberth/query.hpp"

// A route as a planner would describe it.

namespace wideberth {

/// Null for a pair that has none.
std::vector<const Route*> routes_by_pair(const Question& question, const Result& result);

/// Its measured length, if it has positions.
std::optional<double> route_length(const Question& question, const Route& route);

/// A run of edges with one name, or with none.
struct StreetRun {
  std::string name;
  double length = 0;
};

/// In order of travel. Empty if no edge has a name.
std::vector<StreetRun> streets_along(const Network& network, const std::vector<EdgeId>& edges);

/// "Mill Lane, High Street and 3 shorter ones": the longest that fit in about so many columns.
std::string streets_text(const Network& network, const std::vector<EdgeId>& edges, int columns);

/// The sites that it passes, the streets or links that it follows, or both.
std::string way_text(const Question& question, const Route& route, int columns);

/// Whether people call the node anything but a number.
bool is_named(const Network& network, NodeId node);

}  // namespace wideberth
