#include "io/write/route_map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "io/write/formats.hpp"
#include "io/write/marks.hpp"
#include "io/write/palette.hpp"
#include "io/write/words.hpp"
#include "network/prepared_network.hpp"
#include "network/words.hpp"

namespace wideberth {
namespace {

/// Beyond these numbers of pairs, labels and then even dots would hide the routes.
constexpr std::size_t most_labelled_pairs = 40;
constexpr std::size_t most_pinned_pairs = 1000;

/// The pairs that are drawn as a wish: those of the reason if there are no routes at all.
const std::vector<int>& wished_pairs(const Result& result) {
  return result.status == Status::Infeasible && result.reason ? result.reason->pairs
                                                              : result.unrouted;
}

std::vector<Point> focus_of(const Question& question, const Result& result) {
  const Network& network = question.network;
  const Surface surface = prepared(network).surface();
  std::vector<Point> focus;
  const auto add = [&](const Polyline& line) {
    for (const Point p : in_short_pieces(surface, line)) focus.push_back(p);
  };
  for (const Route& route : result.routes) {
    for (const Polyline& line : route_lines(question, route)) add(line);
  }
  for (const Attachment& attached : question.attached) focus.push_back(attached.position);
  for (const int pair : wished_pairs(result)) {
    const auto [source, target] = question.problem.pairs.at(pair);
    add({position_of(network, source), position_of(network, target)});
  }
  if (result.reason) {
    for (const NodeId node : result.reason->nodes) focus.push_back(position_of(network, node));
    for (const EdgeId edge : result.reason->edges) add(edge_line(network, edge));
    for (const Pinch& pinch : result.reason->ring) add(pinch.line);
    for (const Route& route : result.reason->attempt)
      add(route_line(network, route.nodes, route.edges));
  }
  if (result.closest) focus.push_back(result.closest->second);
  return focus;
}

}  // namespace

RouteMap::RouteMap(const Account& account, bool zoomable)
    : question_(account.question),
      result_(account.result),
      network_(question_.network),
      clearance_(question_, result_),
      route_width_(result_.routes.size() > 500  ? 1.2
                   : result_.routes.size() > 30 ? 2
                                                : 3.2),
      map_(network_, focus_of(question_, result_),
           std::max(clearance_.radius(),
                    clearance_.hubs().empty() ? 0 : waived_radius_of(question_.problem) / 2),
           zoomable) {
  draw_zones();
  mark_close(account, map_, legend_);
  draw_obstacles();
  draw_unrouted();
  if (result_.reason) draw_attempt(*result_.reason);
  draw_routes();
  mark_weak(account, map_, legend_);
  if (result_.reason) mark_reason(question_, *result_.reason, map_, legend_);
  draw_terminal_radii();
  draw_moves();
  draw_terminals();
  if (result_.closest && result_.weak.empty()) draw_closest(*result_.closest);
}

void RouteMap::draw_zones() {
  const Problem& problem = question_.problem;
  const auto draw = [&](const std::vector<Zone>& zones, auto in_words, const char* colour,
                        const char* meaning) {
    bool any = false;
    for (int zone = 0; zone < zones.size(); ++zone)
      any = map_.add_zone(zones[zone], colour, in_words(problem, zone)) || any;
    if (any)
      legend_.push_back(
          {zones.size() == 1 && !zones[0].name.empty() ? in_words(problem, 0) : meaning,
           {colour},
           Symbol::Area});
  };
  draw(problem.keep_out, keep_out_in_words, keep_out_colour, "keep out");
  draw(problem.risk_zones, risk_zone_in_words, risk_zone_colour, "risk zone");
}

void RouteMap::draw_moves() {
  const Stroke move{ink_colour, 1.2, true};
  bool any = false;
  for (const auto& [site, position, node, moved] : question_.attached) {
    if (moved * map_.frame().scale() < 8) continue;
    map_.add_line({position, position_of(network_, node)}, move);
    map_.add_pin({position, ink_colour, Symbol::Dot, 3, "", site});
    any = true;
  }
  if (any) legend_.push_back({"from a site to the network", move});
}

void RouteMap::draw_attempt(const Reason& reason) {
  for (const Route& route : reason.attempt) {
    map_.add_line(route_line(network_, route.nodes, route.edges),
                  {route_colour(route.pair), 2, false, 0.7});
  }
  if (!reason.attempt.empty()) legend_.push_back({"routes that were tried", {quiet_colour, 2}});
}

void RouteMap::draw_obstacles() {
  const Problem& problem = question_.problem;
  const Stroke avoided{quiet_colour, route_width_};
  for (std::size_t i = 0; i < problem.avoid.size(); ++i) {
    const Polyline line = fixed_line(network_, problem.avoid[i]);
    map_.add_band(clearance_.measured_parts(problem.avoid[i].nodes, {line}), clearance_.radius(),
                  quiet_colour);
    map_.add_line(line, avoided, fmt::format("avoided route {}", i));
  }
  if (!problem.avoid.empty()) legend_.push_back({"avoided route", avoided});

  const Surface surface = prepared(network_).surface();
  for (const NodeId node : problem.barred_nodes) {
    map_.add_pin({position_of(network_, node), ink_colour, Symbol::Cross, 4, "",
                  "barred: " + network_.name(node)});
  }
  for (const EdgeId edge : problem.barred_edges) {
    map_.add_pin({middle_of(surface, edge_line(network_, edge)), ink_colour, Symbol::Cross, 4, "",
                  fmt::format("barred: edge {}", network_.edges()[edge].number)});
  }
  if (!problem.barred_nodes.empty() || !problem.barred_edges.empty()) {
    legend_.push_back({"barred", {ink_colour}, Symbol::Cross});
  }
}

void RouteMap::draw_routes() {
  for (const Route& route : result_.routes) {
    const std::vector<Polyline> lines = route_lines(question_, route);
    const std::string colour = route_colour(route.pair);
    map_.add_band(clearance_.measured_parts(route.nodes, lines), clearance_.radius(), colour);
    for (const Polyline& line : lines) {
      map_.add_line(line, {colour, route_width_},
                    fmt::format("{}: {}", route.pair, pair_text(question_, route.pair)),
                    std::to_string(route.pair));
    }
  }
}

void RouteMap::draw_unrouted() {
  const std::vector<int>& pairs = wished_pairs(result_);
  for (const int pair : pairs) {
    const auto [source, target] = question_.problem.pairs[pair];
    const Polyline ends{position_of(network_, source), position_of(network_, target)};
    // Terminals are sure to be on their route, so their bands show room that it must have.
    if (result_.routes.empty() && clearance_.hubs().empty()) {
      map_.add_band({{ends[0]}, {ends[1]}}, clearance_.radius(), route_colour(pair));
    }
    map_.add_line(ends, {route_colour(pair), 1.6, true},
                  fmt::format("{}: {} (no route)", pair, pair_text(question_, pair)),
                  std::to_string(pair));
  }
  if (pairs.empty()) return;
  const bool blamed = result_.status == Status::Infeasible;
  legend_.push_back(
      {blamed ? "pairs that cannot be routed" : "pair without a route", {quiet_colour, 1.6, true}});
}

void RouteMap::draw_terminals() {
  const std::vector<Pair>& pairs = question_.problem.pairs;
  const std::vector<int>& wished = wished_pairs(result_);
  const std::size_t drawn = result_.routes.size() + wished.size();
  if (drawn > most_pinned_pairs) return;
  std::set<int> shown(wished.begin(), wished.end());
  for (const Route& route : result_.routes) shown.insert(route.pair);

  for (const Terminal& terminal : terminals_of(pairs)) {
    const bool matters =
        std::ranges::any_of(terminal.pairs, [&](int p) { return shown.contains(p); });
    if (!matters && pairs.size() > most_labelled_pairs) continue;
    const bool labelled = drawn <= most_labelled_pairs;
    const std::string& name = site_name(question_, terminal.node);
    map_.add_pin({position_of(network_, terminal.node),
                  terminal.pairs.size() > 1 ? ink_colour : route_colour(terminal.pairs[0]),
                  Symbol::Dot, labelled && matters ? 6.5 : 3, labelled ? name : "", name});
  }
}

void RouteMap::draw_terminal_radii() {
  const Problem& problem = question_.problem;
  const double radius = waived_radius_of(problem);
  if (radius == 0 || problem.pairs.size() > most_labelled_pairs) return;
  if (clearance_.common_terminals().empty()) return;
  for (const NodeId terminal : clearance_.common_terminals())
    map_.add_circle(position_of(network_, terminal), radius);
  legend_.push_back(
      {"terminal radius, " + length_text(radius, network_.space()), {quiet_colour, 1, true}});
}

void RouteMap::draw_closest(const Approach& closest) {
  const std::string distance = length_text(closest.distance, network_.space());
  const Stroke stroke{ink_colour, 1.5};
  map_.add_line({closest.first, closest.second}, stroke, "closest approach: " + distance,
                "closest");
  for (const Point end : {closest.first, closest.second}) {
    map_.add_pin({end, ink_colour, Symbol::Dot, 2.5});
  }
  const Point middle = prepared(network_).surface().along({closest.first, closest.second}, 0.5);
  map_.add_pin({middle, ink_colour, Symbol::None, 2, distance});
  legend_.push_back({"closest approach, " + distance, stroke});
}

std::string RouteMap::footnote() const {
  if (!map_.has_bands()) return "";
  const char* from = "each route";
  if (question_.problem.distance == Distance::Nodes) from = "each node of a route";
  if (result_.routes.empty())
    from = clearance_.hubs().empty() ? "each terminal" : "each avoided route";
  return fmt::format("Shading reaches {} from {}: half the separation.",
                     length_text(clearance_.radius(), network_.space()), from);
}

Caption RouteMap::caption(std::string title, std::vector<std::string> details) const {
  constexpr std::size_t most_listed = 12;
  const CostText cost_text(question_);
  Caption caption{std::move(title), std::move(details), {}, footnote()};
  for (const Route& route : result_.routes) {
    if (result_.routes.size() > most_listed) break;
    caption.legend.push_back(
        {fmt::format("{}, {}", pair_text(question_, route.pair), cost_text(route.cost)),
         {route_colour(route.pair), route_width_}});
  }
  caption.legend.insert(caption.legend.end(), legend_.begin(), legend_.end());
  return caption;
}

std::string account_svg(const Account& account) {
  const Question& question = account.question;
  const Result& result = account.result;
  std::string summary = source_name(question);
  if (account.audit == nullptr) summary += " · " + account.status;
  if (result.cost && question.drawn.empty())
    summary += " · cost " + CostText(question)(*result.cost);
  std::string remark = result.reason ? result.reason->message : "";
  if (account.audit != nullptr && !account.audit->valid() && question.drawn.empty())
    remark = account.audit->faults[0];
  RouteMap picture(account, false);
  return figure_svg(picture.caption(account.headline, {summary, remark}), picture.map());
}

}  // namespace wideberth
