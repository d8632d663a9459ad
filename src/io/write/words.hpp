#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/write/table.hpp"
#include "wideberth/query.hpp"

// The phrases that tables, pictures and reports have in common.

namespace wideberth {

/// "1 route", "2 routes".
std::string counted(std::size_t count, std::string_view noun);
std::string space_text(const Space& space);
std::string position_text(Point p, const Space& space);
/// The name of the network's file without its folder, or "the network".
std::string source_name(const Question& question);

/// Writes the costs of one question: as lengths where they are in the network's unit.
class CostText {
 public:
  explicit CostText(const Question& question);
  [[nodiscard]] std::string operator()(double cost) const;

 private:
  Space space_;
  bool hops_;
};

/// "Berlin to Kiel".
std::string pair_text(const Question& question, int pair);
/// "0 (Berlin to Kiel), 3 (Ulm to Hof) and 12 more".
std::string pairs_text(const Question& question, const std::vector<int>& pairs);
/// The names of its nodes, with the middle left out if they take more than `columns`.
std::string route_text(const Network& network, const Route& route, int columns);
/// "pairs 0 and 2".
std::string parties_text(const Approach& approach);
/// "12 km, between pairs 0 and 2 near 8.1E,50.3N".
std::string approach_text(const Approach& approach, const Space& space);

/// The answer in a few words: "3 routes more than 30 km apart".
std::string headline(const Question& question, const Result& result);
/// Status, cost, bound, separation, space and reason, each as a name and a value.
Rows facts_of(const Question& question, const Result& result);

}  // namespace wideberth
