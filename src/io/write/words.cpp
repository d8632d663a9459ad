#include "io/write/words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/write/shapes.hpp"
#include "io/write/text.hpp"
#include "network/prepared_network.hpp"
#include "network/words.hpp"

namespace wideberth {
namespace {

/// A `length` attribute may be in any unit. It is taken to be the network's if a sample is about as
/// long as it measures.
bool lengths_are_in_unit(const Network& network) {
  if (!network.data().attributes.contains("length")) return true;
  if (!has_positions(network)) return false;
  const PreparedNetwork& indexes = prepared(network);
  double stated = 0;
  double measured = 0;
  const std::size_t count = network.edges().size();
  for (std::size_t edge = 0; edge < count; edge += count / 32 + 1) {
    const std::vector<Point> line = edge_line(network, static_cast<EdgeId>(edge));
    stated += indexes.lengths()[edge];
    for (std::size_t i = 1; i < line.size(); ++i) {
      measured += indexes.surface().distance(line[i - 1], line[i]);
    }
  }
  return stated > 0.9 * measured && stated < 2 * measured;
}

/// The name that a code or WKT gives its system.
std::string crs_name(const std::string& crs) {
  const std::size_t open = crs.find('"');
  if (open == std::string::npos) return shortened(crs, 60);
  return shortened(crs.substr(open + 1, crs.find('"', open + 1) - open - 1), 60);
}

}  // namespace

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string space_text(const Space& space) {
  if (space.coordinates == Coordinates::LonLat) return "longitude and latitude, measured on WGS84";
  const std::string plane = space.crs.empty() ? "plane" : "plane (" + crs_name(space.crs) + ")";
  if (!space.metres_per_unit) return plane + ", in the unit of the coordinates";
  if (*space.metres_per_unit == 1) return plane + ", in metres";
  return fmt::format("{}, in units of {:.7g} m", plane, *space.metres_per_unit);
}

std::string position_text(Point p, const Space& space) {
  if (space.coordinates == Coordinates::Plane) return fmt::format("{:.7g},{:.7g}", p.x, p.y);
  const double east = std::remainder(p.x, 360);
  return fmt::format("{:.5f}{},{:.5f}{}", std::abs(p.y), p.y < 0 ? 'S' : 'N', std::abs(east),
                     east < 0 ? 'W' : 'E');
}

std::string source_name(const Question& question) {
  if (!question.drawn.empty()) {
    std::vector<std::string> names;
    for (const DrawnRoute& route : question.drawn) names.push_back(route.name);
    return joined(names, ", ");
  }
  const std::string name = std::filesystem::path(question.source).filename().string();
  return name.empty() ? "the network" : name;
}

CostText::CostText(const Question& question)
    : hops_(question.problem.cost == "hops"),
      is_length_(question.problem.cost == "length"
                     ? lengths_are_in_unit(question.network)
                     : question.problem.cost == "drawn" &&
                           !question.network.data().attributes.contains("drawn")) {
  if (is_length_) space_ = question.network.space();
}

std::string CostText::operator()(double cost) const {
  if (hops_) return number_text(cost) + (cost == 1 ? " hop" : " hops");
  return length_text(cost, space_);
}

std::string progress_text(const Question& question, const Progress& progress) {
  const CostText cost_text(question);
  const std::size_t pairs = question.problem.pairs.size();
  std::string state = progress.cost ? "best " + cost_text(*progress.cost) : "no routes yet";
  if (progress.cost && progress.routed < pairs)
    state += fmt::format(" for {} of {}", progress.routed, pairs);
  state += "  bound " + cost_text(progress.bound);
  if (progress.cost && *progress.cost > 0) {
    state += fmt::format("  gap {:.2f}%", 100 * std::max(0.0, 1 - progress.bound / *progress.cost));
  }
  return state;
}

const std::string& site_name(const Question& question, NodeId node) {
  const std::string& name = question.network.name(node);
  if (name.find_first_not_of("0123456789-") != std::string::npos) return name;
  const auto moved = std::ranges::find(question.attached, node, &Attachment::node);
  return moved == question.attached.end() ? name : moved->site;
}

std::string pair_text(const Question& question, int pair) {
  if (!question.drawn.empty()) return question.drawn.at(pair).name;
  const auto [source, target] = question.problem.pairs.at(pair);
  return site_name(question, source) + " to " + site_name(question, target);
}

std::string pairs_text(const Question& question, const std::vector<int>& pairs) {
  constexpr std::size_t most_listed = 8;
  std::vector<std::string> items;
  for (std::size_t i = 0; i < std::min(pairs.size(), most_listed); ++i) {
    const bool repeats =
        i + 1 < std::min(pairs.size(), most_listed) &&
        question.problem.pairs.at(pairs[i]) == question.problem.pairs.at(pairs[i + 1]);
    items.push_back(repeats ? std::to_string(pairs[i])
                            : fmt::format("{} ({})", pairs[i], pair_text(question, pairs[i])));
  }
  const std::size_t rest = pairs.size() - items.size();
  return joined(items, ", ") + (rest > 0 ? fmt::format(" and {} more", rest) : "");
}

std::string route_text(const Network& network, const Route& route, int columns) {
  constexpr std::string_view step = " > ";
  const std::size_t count = route.nodes.size();
  // Names are taken from both ends in turn.
  std::size_t shown = 0;
  for (; shown < count; ++shown) {
    const NodeId next = route.nodes[shown % 2 == 0 ? shown / 2 : count - 1 - shown / 2];
    columns -= columns_of(network.name(next)) + static_cast<int>(step.size());
    if (columns < 0 && shown >= 2 && shown + 1 < count) break;
  }
  std::vector<std::string> names;
  for (std::size_t i = 0; i < (shown + 1) / 2; ++i) names.push_back(network.name(route.nodes[i]));
  if (shown < count) names.push_back(fmt::format("({} more)", count - shown));
  for (std::size_t i = count - shown / 2; i < count; ++i) {
    names.push_back(network.name(route.nodes[i]));
  }
  return joined(names, step);
}

std::string route_name(const Question& question, int pair) {
  return question.drawn.empty() ? fmt::format("route {}", pair)
                                : '"' + question.drawn.at(pair).name + '"';
}

std::string parties_text(const Question& question, const Approach& approach) {
  if (approach.second_is_fixed)
    return fmt::format("pair {} and avoided route {}", approach.first_pair, approach.second_pair);
  if (question.drawn.empty())
    return fmt::format("pairs {} and {}", approach.first_pair, approach.second_pair);
  return route_name(question, approach.first_pair) + " and " +
         route_name(question, approach.second_pair);
}

std::string approach_text(const Question& question, const Approach& approach) {
  const Space& space = question.network.space();
  return fmt::format("{}, between {} at {}", length_text(approach.distance, space),
                     parties_text(question, approach), position_text(approach.first, space));
}

std::string share_text(double share) {
  return share > 1 - 1e-9 ? "all" : fmt::format("{:.0f}%", std::min(100 * share, 99.0));
}

}  // namespace wideberth
