#include "query/avoided_lines.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/write/shapes.hpp"
#include "io/write/words.hpp"
#include "network/checked_problem.hpp"
#include "network/prepared_network.hpp"
#include "network/words.hpp"
#include "query/chaining.hpp"
#include "wideberth/front_end.hpp"

namespace wideberth {
namespace {

bool is_bare_line(const FixedRoute& route) { return route.nodes.empty() && route.line.size() > 1; }

bool is_at_site(const Question& question, Point end, NodeId terminal) {
  const PreparedNetwork& network = prepared(question.network);
  return std::ranges::any_of(question.attached, [&](const Attachment& site) {
    return site.node == terminal &&
           network.surface().distance(end, site.position) <= network.file_rounding();
  });
}

/// Leads the last point of a line on.
void lead_to_terminal(Question& question, const std::vector<Terminal>& terminals, int route) {
  const Network& network = question.network;
  const Problem& problem = question.problem;
  Polyline& line = question.problem.avoid[route].line;
  const Surface surface = prepared(network).surface();
  const Vec3 end = surface.embed(line.back());
  const NodeId nearest = std::ranges::min_element(terminals, {}, [&](const Terminal& terminal) {
                           return norm(surface.embed(position_of(network, terminal.node)) - end);
                         })->node;
  const double gap = surface.distance(line.back(), position_of(network, nearest));
  if (gap <= prepared(network).file_rounding()) return;
  const bool was_moved = is_at_site(question, line.back(), nearest);
  if (!was_moved && gap > terminal_radius_of(problem)) return;
  if (!was_moved) {
    question.warnings.push_back(fmt::format(
        "avoided route {} ends {} from {}{}", route, length_text(gap, network.space()),
        site_name(question, nearest),
        problem.terminal_radius ? ", and is taken to end there"
                                : "; if it serves that site, give a --terminal-radius"));
  }
  if (was_moved || problem.terminal_radius) line.push_back(position_of(network, nearest));
}

}  // namespace

void join_avoided_pieces(std::vector<FixedRoute>& routes, const std::string& file,
                         Question& question) {
  if (routes.size() < 2 || !std::ranges::all_of(routes, is_bare_line)) return;
  std::vector<Polyline> pieces(routes.size());
  std::ranges::transform(routes, pieces.begin(),
                         [](FixedRoute& route) { return std::move(route.line); });
  Chains chains = chain_pieces(prepared(question.network).surface(), std::move(pieces),
                               question.problem.separation.value_or(0) / 10);
  routes.clear();
  for (Polyline& line : chains.lines) routes.push_back({.line = std::move(line)});
  if (!chains.gaps.empty())
    question.warnings.push_back(bridged_text(file, chains, question.network.space()));
}

void lead_avoided_to_terminals(Question& question) {
  Problem& problem = question.problem;
  if (problem.avoid.empty() || problem.pairs.empty() || problem.distance == Distance::None ||
      !has_positions(question.network))
    return;
  const std::vector<Terminal> terminals = terminals_of(problem.pairs);
  for (int route = 0; route < problem.avoid.size(); ++route) {
    for (int end = 0; end < 2 && is_bare_line(problem.avoid[route]); ++end) {
      std::ranges::reverse(problem.avoid[route].line);
      lead_to_terminal(question, terminals, route);
    }
  }
}

}  // namespace wideberth
