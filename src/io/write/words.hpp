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
  [[nodiscard]] bool is_length() const { return is_length_; }

 private:
  Space space_;
  bool hops_;
  bool is_length_;
};

/// What the user called a terminal, if the node that it was moved to has only a number.
const std::string& site_name(const Question& question, NodeId node);
/// "Berlin to Kiel", or the name of a drawn route.
std::string pair_text(const Question& question, int pair);
/// "0 (Berlin to Kiel), 3 (Ulm to Hof) and 12 more".
std::string pairs_text(const Question& question, const std::vector<int>& pairs);
/// The names of its nodes, with the middle left out if they take more than `columns`.
std::string route_text(const Network& network, const Route& route, int columns);
/// "route 0", or the name of a drawn route in quotes.
std::string route_name(const Question& question, int pair);
/// "pairs 0 and 2".
std::string parties_text(const Question& question, const Approach& approach);

/// "12 km, between pairs 0 and 2 near 8.1E,50.3N".
std::string approach_text(const Question& question, const Approach& approach);

/// Whether so much lies within the terminal radius that the rest says little.
inline bool is_mostly_hidden(double unmeasured) { return unmeasured > 0.5 + 1e-6; }
/// "all", or "73%".
std::string share_text(double share);
/// What ends a reason if routes that overlap exist.
inline constexpr std::string_view way_out_sentence =
    " For the routes that overlap least, use --objective least-overlap.";

}  // namespace wideberth
