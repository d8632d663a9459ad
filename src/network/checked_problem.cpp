#include "network/checked_problem.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "network/attributes.hpp"
#include "network/avoid_index.hpp"
#include "network/prepared_network.hpp"
#include "network/words.hpp"
#include "wideberth/error.hpp"

namespace wideberth {
namespace {

void check_ids(std::span<const std::int32_t> ids, std::size_t count, std::string_view kind,
               std::string_view owner) {
  for (const std::int32_t id : ids) {
    if (id >= 0 && id < count) continue;
    throw InputError(fmt::format("{} names {} {}, but the network has {} {}s, counted from 0",
                                 owner, kind, id, count, kind));
  }
}

void check_length(const std::optional<double>& length, std::string_view name) {
  if (length && !(std::isfinite(*length) && *length >= 0)) {
    throw InputError(fmt::format("the {} must be finite and not negative, got {}", name, *length));
  }
}

}  // namespace

void check_positions(const std::vector<Point>& points, bool globe, std::string_view owner) {
  for (const Point p : points) {
    if (std::abs(p.x) <= (globe ? 360 : 1e50) && std::abs(p.y) <= (globe ? 90 : 1e50)) continue;
    throw InputError(fmt::format("{} has the impossible position ({}, {})", owner, p.x, p.y));
  }
}

CheckedProblem::CheckedProblem(Network network, Problem problem)
    : network_(std::move(network)), problem_(std::move(problem)) {
  check_members();
  check_zones();
  check_distances();
  zones_ = prepared(network_).zones().place(network_, problem_);
  avoided_ = std::make_shared<const AvoidIndex>(*this);
  choose_terminal_radius();
  find_costs();
  if (problem_.main_first) as_stated_ = std::make_shared<const Problem>(problem_);
}

void CheckedProblem::check_members() const {
  const std::size_t nodes = network_.nodes().size();
  const std::size_t edges = network_.edges().size();
  for (const Pair& pair : pairs()) {
    check_ids(std::array{pair.source, pair.target}, nodes, "node", "a pair");
  }
  for (const auto& group : problem_.node_groups) check_ids(group, nodes, "node", "a group");
  for (const auto& group : problem_.edge_groups) check_ids(group, edges, "edge", "a group");
  check_ids(problem_.barred_nodes, nodes, "node", "the list of barred nodes");
  check_ids(problem_.barred_edges, edges, "edge", "the list of barred edges");
  const bool globe = prepared(network_).surface().is_globe();
  for (const FixedRoute& fixed : problem_.avoid) {
    check_ids(fixed.nodes, nodes, "node", "a route to avoid");
    check_ids(fixed.edges, edges, "edge", "a route to avoid");
    if (fixed.edges.size() + 1 != std::max<std::size_t>(fixed.nodes.size(), 1)) {
      throw InputError("a route to avoid needs one edge between each two of its nodes");
    }
    check_positions(fixed.line, globe, "a line to avoid");
  }
}

void CheckedProblem::check_zones() const {
  const auto check = [&](const std::vector<Zone>& zones, auto in_words) {
    for (int zone = 0; zone < zones.size(); ++zone) {
      const std::string name = in_words(problem_, zone);
      if (const NodeId unplaced = prepared(network_).first_unplaced(); unplaced >= 0) {
        throw InputError(fmt::format("node \"{}\" has no position, so nothing can be said of {}",
                                     network_.nodes()[unplaced].id, name));
      }
      for (const Zone::Polygon& polygon : zones[zone].polygons) {
        for (const std::vector<Point>& ring : polygon) {
          if (ring.size() < 3) throw InputError(name + " has a ring of fewer than three points");
          check_positions(ring, prepared(network_).surface().is_globe(), name);
        }
      }
    }
  };
  check(problem_.keep_out, keep_out_in_words);
  check(problem_.risk_zones, risk_zone_in_words);
}

void CheckedProblem::check_distances() {
  check_length(problem_.separation, "separation");
  check_length(problem_.terminal_radius, "terminal radius");
  check_length(problem_.overlap_price, "overlap price");
  if (problem_.overlap_price && problem_.objective != Objective::LeastOverlap) {
    throw InputError("an overlap price needs --objective least-overlap");
  }
  check_length(problem_.max_length, "greatest length");
  if (problem_.share_nodes && problem_.distance != Distance::None) {
    throw InputError(
        "routes that share a node are 0 apart, so --share-nodes needs --distance none");
  }
  const bool widest = problem_.objective == Objective::Widest;
  if (widest) problem_.separation.reset();
  if (widest && problem_.distance == Distance::None) {
    throw InputError("nothing is measured under --distance none, so no routes are the widest");
  }
  has_distance_ = problem_.distance != Distance::None && !pairs().empty() &&
                  pairs().size() + problem_.avoid.size() > 1;
  if (!has_distance_) return;

  if (const NodeId unplaced = prepared(network_).first_unplaced(); unplaced >= 0) {
    throw InputError(fmt::format(
        "node \"{}\" has no position, so no separation can be measured: use --distance none",
        network_.nodes()[unplaced].id));
  }
  if (!widest && !problem_.separation) {
    throw InputError("no separation is given: use --separation D, or --distance none");
  }
}

void CheckedProblem::choose_terminal_radius() {
  if (!has_distance_ || problem_.terminal_radius) return;
  if (!problem_.separation) {
    bool shared = has_shared_terminals();
    for (const Pair pair : pairs()) shared = shared || !avoided().touching(pair).empty();
    if (shared) {
      throw InputError(
          "routes share a terminal, and with no separation to take it from they need "
          "a terminal radius: use --terminal-radius R");
    }
  }
  problem_.terminal_radius = terminal_radius_of(problem_);
}

void CheckedProblem::find_costs() {
  const std::string& name = problem_.cost;
  if (name == "hops") {
    own_costs_ = std::make_shared<const std::vector<double>>(network_.edges().size(), 1.0);
    costs_ = *own_costs_;
    return;
  }
  const EdgeAttribute* attribute = nullptr;
  if (name == "length") {
    costs_ = prepared(network_).lengths();
    const auto& attributes = network_.data().attributes;
    if (const auto given = attributes.find(name); given != attributes.end())
      attribute = &given->second;
  } else if (name == "drawn" && !network_.data().attributes.contains(name)) {
    costs_ = prepared(network_).drawn_lengths();
  } else if (!network_.edges().empty()) {
    attribute = &attribute_named(network_, name, "to use as its cost", {"length", "drawn", "hops"});
    costs_ = attribute->numbers;
  }

  constexpr double greatest_cost = 1e100;
  const bool has_texts = attribute != nullptr && !attribute->texts.empty();
  for (EdgeId edge = 0; edge < network_.edges().size(); ++edge) {
    const double cost = costs_.empty() ? std::nan("") : costs_[edge];
    if (has_texts && !attribute->texts[edge].empty() &&
        (attribute->numbers.empty() || std::isnan(attribute->numbers[edge]))) {
      throw InputError(fmt::format("{} has {} \"{}\", which is not a number",
                                   edge_in_words(network_, edge), name, attribute->texts[edge]));
    }
    if (cost >= 0 && cost <= greatest_cost) continue;
    if (!std::isnan(cost)) {
      throw InputError(fmt::format("{} has {} {}, but a cost lies between 0 and 1e100",
                                   edge_in_words(network_, edge), name, cost));
    }
    throw InputError(fmt::format("{} has no {}{}", edge_in_words(network_, edge), name,
                                 attribute == nullptr || name == "length"
                                     ? ", and no positions to measure it by: use --cost hops"
                                     : ""));
  }
}

double CheckedProblem::with_tolerance(double distance) const {
  return distance + 1e-9 * distance + 1e-14 * prepared(network_).largest_coordinate();
}

double CheckedProblem::reach() const {
  return separates() ? with_tolerance(*problem_.separation) : -1;
}

double CheckedProblem::length_limit() const {
  return problem_.max_length ? with_tolerance(*problem_.max_length) : infinity;
}

std::vector<int> CheckedProblem::mains() const {
  if (!problem_.main_first) return {};
  std::map<std::pair<NodeId, NodeId>, int> repeats;
  for (const auto [source, target] : as_stated_->pairs) ++repeats[{source, target}];
  std::vector<int> mains;
  for (int pair = 0; pair < pair_count(); ++pair) {
    if (std::exchange(repeats[{pairs()[pair].source, pairs()[pair].target}], 0) > 1)
      mains.push_back(pair);
  }
  return mains;
}

CheckedProblem CheckedProblem::alone(int pair, bool with_avoided) const {
  CheckedProblem other = with_pairs({pairs()[pair]}).with_separation(as_stated_->separation);
  other.problem_.main_first = false;
  other.problem_.objective = Objective::Shortest;
  if (with_avoided) return other;
  other.problem_.avoid.clear();
  other.avoided_ = std::make_shared<const AvoidIndex>(other);
  return other;
}

std::vector<EdgeId> CheckedProblem::barred_edges() const {
  std::vector<EdgeId> edges = problem_.barred_edges;
  for (const ZoneMembers& zone : keep_outs()) {
    edges.insert(edges.end(), zone.edges.begin(), zone.edges.end());
  }
  std::ranges::sort(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

bool CheckedProblem::zone_counts(int zone, std::span<const NodeId> common) const {
  return std::ranges::none_of(common, [&](NodeId terminal) {
    return std::ranges::binary_search(risk_zones()[zone].nodes, terminal);
  });
}

std::optional<double> CheckedProblem::separation_kept_at(double distance) const {
  const double separation = distance - 2 * (with_tolerance(distance) - distance);
  return separation > 0 ? std::optional(separation) : std::nullopt;
}

double CheckedProblem::terminal_radius() const {
  // With a radius of 0 only the terminal itself is waived, and routes that part there at an angle
  // keep a separation of 0. This floor lifts their gap above the tolerance for ties.
  const double least = 1e-11 * prepared(network_).largest_coordinate();
  return std::max(problem_.terminal_radius.value_or(0), least);
}

double CheckedProblem::waived_reach() const { return with_tolerance(terminal_radius()); }

std::vector<NodeId> CheckedProblem::common_terminals(int first, int second) const {
  const Pair& one = pairs()[first];
  const auto shared = [other = pairs()[second]](NodeId node) {
    return node == other.source || node == other.target;
  };
  std::vector<NodeId> common;
  if (shared(one.source)) common.push_back(one.source);
  if (one.target != one.source && shared(one.target)) common.push_back(one.target);
  return common;
}

bool CheckedProblem::has_shared_terminals() const {
  std::vector<NodeId> terminals;
  for (const Pair& pair : pairs()) {
    terminals.push_back(pair.source);
    if (pair.target != pair.source) terminals.push_back(pair.target);
  }
  std::sort(terminals.begin(), terminals.end());
  return std::adjacent_find(terminals.begin(), terminals.end()) != terminals.end();
}

std::vector<Segment> CheckedProblem::pieces_of(const FixedRoute& fixed) const {
  const Drawing& drawing = prepared(network_).drawing();
  std::vector<Segment> pieces;
  if (fixed.nodes.size() == 1) {
    pieces.push_back({drawing.point(fixed.nodes[0]), drawing.point(fixed.nodes[0])});
  }
  for (const EdgeId edge : fixed.edges) {
    for (int piece = drawing.first_piece(edge); piece < drawing.first_piece(edge + 1); ++piece) {
      pieces.push_back(drawing.segment(drawing.pieces()[piece]));
    }
  }
  if (!fixed.nodes.empty()) return pieces;

  std::vector<Point> points;
  for (const Point point : fixed.line) {
    if (!points.empty()) drawing.surface().split({points.back(), point}, points);
    points.push_back(point);
  }
  if (points.size() == 1) pieces.push_back({points[0], points[0]});
  for (std::size_t i = 1; i < points.size(); ++i) pieces.push_back({points[i - 1], points[i]});
  return pieces;
}

std::vector<Segment> CheckedProblem::shape_of(const FixedRoute& fixed) const {
  if (problem_.distance != Distance::Nodes) return pieces_of(fixed);
  std::vector<Segment> points;
  for (const NodeId node : fixed.nodes) {
    const Point p = *network_.nodes()[node].position;
    points.push_back({p, p});
  }
  if (fixed.nodes.empty()) {
    for (const Point p : fixed.line) points.push_back({p, p});
  }
  return points;
}

double CheckedProblem::measured_length(EdgeId edge) const {
  const double drawn = prepared(network_).drawn_lengths()[edge];
  return std::isnan(drawn) ? costs_[edge] : drawn;
}

CheckedProblem CheckedProblem::with_pairs(std::vector<Pair> pairs) const {
  CheckedProblem other = *this;
  other.problem_.pairs = std::move(pairs);
  return other;
}

CheckedProblem CheckedProblem::renumbered(Network network, Problem problem,
                                          std::vector<double> costs) const {
  CheckedProblem other = *this;
  other.network_ = std::move(network);
  other.problem_ = std::move(problem);
  other.own_costs_ = std::make_shared<const std::vector<double>>(std::move(costs));
  other.costs_ = *other.own_costs_;
  other.avoided_ = std::make_shared<const AvoidIndex>(other);
  other.zones_ = prepared(other.network_).zones().place(other.network_, other.problem_);
  return other;
}

CheckedProblem CheckedProblem::with_objective(Objective objective) const {
  CheckedProblem other = *this;
  other.problem_.objective = objective;
  return other;
}

CheckedProblem CheckedProblem::with_separation(std::optional<double> separation) const {
  CheckedProblem other = *this;
  other.problem_.separation = separation;
  return other;
}

}  // namespace wideberth
