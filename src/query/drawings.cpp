// Drawn routes become a question whose network holds nothing but their ends.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <span>
#include <tuple>
#include <utility>

#include "io/write/words.hpp"
#include "network/checked_problem.hpp"
#include "network/words.hpp"
#include "query/chaining.hpp"
#include "query/rules.hpp"
#include "query/unmeasured.hpp"
#include "verify/drawn.hpp"
#include "wideberth/audit.hpp"
#include "wideberth/front_end.hpp"

namespace wideberth {
namespace {

void check_drawing(DrawnRoute& route, const Space& space) {
  std::erase_if(route.lines, [](const Polyline& line) { return line.size() < 2; });
  if (route.lines.empty()) throw InputError(route.name + ": it has no lines");
  for (const Polyline& line : route.lines) {
    check_positions(line, space.coordinates == Coordinates::LonLat, route.name);
  }
}

double extent_of(const Surface& surface, const std::vector<Polyline>& lines) {
  Box box;
  for (const Polyline& line : lines) {
    for (const Point p : {line.front(), line[line.size() / 2], line.back()})
      box.add(surface.embed(p));
  }
  return norm(box.high - box.low);
}

void join_lines(DrawnRoute& route, Question& question) {
  const Space& space = question.network.space();
  const Surface surface(space.coordinates);
  constexpr double small_share = 0.02;
  const double widest_gap = std::max(question.problem.separation.value_or(0),
                                     small_share * extent_of(surface, route.lines));
  const std::size_t pieces = route.lines.size();
  Chains chains = chain_pieces(surface, std::move(route.lines), widest_gap);
  route.lines = std::move(chains.lines);
  if (!chains.gaps.empty()) question.warnings.push_back(bridged_text(route.name, chains, space));
  if (pieces > 1 && route.lines.size() == 1 &&
      surface.distance(route.lines[0].front(), route.lines[0].back()) <= widest_gap) {
    question.warnings.push_back(route.name +
                                ": its pieces make a ring; if they are two routes, use --route-by");
  }
  if (route.lines.size() > 1) {
    question.warnings.push_back(
        fmt::format("{}: its pieces make {} lines, not one, as it branches or has gaps of over {}",
                    route.name, route.lines.size(), length_text(widest_gap, space)));
  }
}

/// Of a route in several lines, two ends that are far apart.
std::array<Point, 2> ends_of_route(const Surface& surface, const std::vector<Polyline>& lines) {
  if (lines.size() == 1) return {lines[0].front(), lines[0].back()};
  Polyline ends;
  for (const Polyline& line : lines) ends.insert(ends.end(), {line.front(), line.back()});
  const auto furthest_from = [&](Point from) {
    return std::ranges::max(ends, {}, [&, start = surface.embed(from)](Point p) {
      return norm(surface.embed(p) - start);
    });
  };
  const Point last = furthest_from(ends[0]);
  return {furthest_from(last), last};
}

/// Route i has the ends 2i and 2i + 1. Those of different routes within the radius are one site,
/// the nearest first.
std::vector<std::vector<int>> common_ends(const Surface& surface, const Polyline& ends,
                                          double radius) {
  std::vector<std::tuple<double, int, int>> near;
  std::vector<std::vector<int>> sites(ends.size());
  std::vector<int> site_of(ends.size());
  for (int end = 0; end < ends.size(); ++end) {
    sites[end] = {end};
    site_of[end] = end;
    for (int other = 0; other < end - end % 2; ++other) {
      const double gap = surface.distance(ends[end], ends[other]);
      if (gap <= radius * (1 + 1e-9)) near.emplace_back(gap, other, end);
    }
  }
  std::ranges::sort(near);
  for (const auto& [gap, one, other] : near) {
    const auto [kept, merged] = std::minmax({site_of[one], site_of[other]});
    const auto has_far_end = [&, site = kept](int end) { return site_of[end ^ 1] == site; };
    if (kept == merged || std::ranges::any_of(sites[merged], has_far_end)) continue;
    for (const int end : std::exchange(sites[merged], {})) {
      sites[kept].push_back(end);
      site_of[end] = kept;
    }
  }
  std::erase_if(sites, [](const std::vector<int>& site) { return site.empty(); });
  return sites;
}

Point midway(const Surface& surface, const Polyline& ends, const std::vector<int>& site) {
  Point middle = ends[site[0]];
  for (std::size_t i = 1; i < site.size(); ++i) {
    if (ends[site[i]] != middle)
      middle = surface.along({middle, ends[site[i]]}, 1 / (1.0 + static_cast<double>(i)));
  }
  return middle;
}

/// The label of the nearest site within the radius, or nothing.
std::string label_near(const Surface& surface, const std::vector<Node>& sites, Point end,
                       double radius) {
  std::string label;
  for (const Node& site : sites) {
    const double gap = site.position ? surface.distance(*site.position, end) : infinity;
    if (gap < radius || (gap == radius && label.empty()))
      std::tie(label, radius) = std::tie(site.label, gap);
  }
  return label;
}

/// So that "2 km along" means the same place on routes between the same two terminals.
void align_routes(Question& question) {
  std::vector<Pair>& pairs = question.problem.pairs;
  for (std::size_t pair = 0; pair < pairs.size(); ++pair) {
    const Pair back{pairs[pair].target, pairs[pair].source};
    std::vector<Polyline>& lines = question.drawn[pair].lines;
    if (lines.size() > 1 || std::ranges::count(std::span(pairs).first(pair), back) == 0) continue;
    pairs[pair] = back;
    std::ranges::reverse(lines[0]);
  }
}

void find_terminals(Question& question, const std::vector<Node>& sites) {
  NetworkData data{question.network.space()};
  const Surface surface(data.space.coordinates);
  Problem& problem = question.problem;
  Polyline ends;
  for (const DrawnRoute& route : question.drawn) {
    for (const Point end : ends_of_route(surface, route.lines)) ends.push_back(end);
  }
  problem.pairs.resize(question.drawn.size());
  const double radius = terminal_radius_of(problem);
  for (const std::vector<int>& site : common_ends(surface, ends, radius)) {
    const auto node = static_cast<NodeId>(data.nodes.size());
    const Point at = midway(surface, ends, site);
    data.nodes.push_back({fmt::format("end {}", node), at, label_near(surface, sites, at, radius)});
    for (const int end : site)
      (end % 2 == 0 ? problem.pairs[end / 2].source : problem.pairs[end / 2].target) = node;
  }
  question.network = Network(std::move(data));
}

}  // namespace

Question ask(Drawings drawings, const Query& query) {
  constexpr std::size_t most_routes = 100;
  if (drawings.routes.size() < 2 || drawings.routes.size() > most_routes) {
    throw InputError(fmt::format("an audit takes from 2 to {} routes, but got {}", most_routes,
                                 drawings.routes.size()));
  }
  Question question{Network({drawings.space}), {}, "", std::move(drawings.warnings)};
  const Query applying{.separation = query.separation,
                       .terminal_radius = query.terminal_radius,
                       .risk_zones = query.risk_zones,
                       .risk_zone_files = query.risk_zone_files};
  set_goal(question, applying);
  add_rules(question, applying);
  if (!question.problem.separation) throw InputError("no separation is given: use --separation D");
  question.drawn = std::move(drawings.routes);
  std::set<std::string> names;
  for (int pair = 0; pair < question.drawn.size(); ++pair) {
    DrawnRoute& route = question.drawn[pair];
    if (route.name.empty()) route.name = fmt::format("route {}", pair);
    // Two carriers may both send a "route.kmz".
    if (!names.insert(route.name).second) route.name += fmt::format(" ({})", pair);
    check_drawing(route, drawings.space);
    join_lines(route, question);
  }
  find_terminals(question, drawings.sites);
  align_routes(question);
  return question;
}

Audit audit(const Question& question) {
  if (question.drawn.size() != question.problem.pairs.size() || question.drawn.empty()) {
    throw InputError("this question has no drawn routes: routes on a network are for verify");
  }
  Audit found = audit_drawn(CheckedProblem(question.network, question.problem), question.drawn);
  if (auto warning = disclaim_unmeasured(question.problem, question.network.space(),
                                         found.unmeasured, found.separated, found.closest)) {
    found.warnings.push_back(std::move(*warning));
  }
  // Files in the wrong system, or of another town, would pass in silence.
  if (found.closest && question.network.space().metres_per_unit &&
      found.closest->distance > found.cost) {
    found.warnings.emplace_back(
        "the routes lie further apart than they are long: check the files and their coordinates");
  }
  return found;
}

}  // namespace wideberth
