#include "query/way_out.hpp"

#include <algorithm>
#include <set>

#include "io/write/words.hpp"
#include "network/checked_problem.hpp"
#include "network/reach.hpp"
#include "query/unavoidable.hpp"

namespace wideberth {
namespace {

/// Whether it is only other routes that stand in the way.
bool would_overlap_help(const Question& question, const Reason& reason) {
  const Problem& problem = question.problem;
  if (problem.objective == Objective::LeastOverlap) return false;
  if (reason.pairs.size() < 2 && problem.avoid.empty()) return false;
  // If none of several pairs can be dropped, each has a path.
  if (reason.pairs.size() > 1 && reason.minimal) return true;
  const CheckedProblem checked(question.network, problem);
  std::set<std::pair<NodeId, NodeId>> tried;
  constexpr std::size_t most_tried = 8;
  return std::ranges::all_of(reason.pairs, [&](int pair) {
    const auto [source, target] = problem.pairs[pair];
    if (tried.size() == most_tried || !tried.emplace(source, target).second) return true;
    return has_path(checked, problem.pairs[pair]);
  });
}

Problem blamed_part(const Problem& problem, const Reason& reason) {
  Problem part = problem;
  part.pairs.clear();
  for (const int pair : reason.pairs) part.pairs.push_back(problem.pairs[pair]);
  return part;
}

void add_attempt(const Question& question, Options options, Reason& reason) {
  Problem relaxed = blamed_part(question.problem, reason);
  if (relaxed.objective == Objective::Widest) relaxed.distance = Distance::None;
  relaxed.objective = Objective::LeastOverlap;
  // Any routes show the place, so none is proved best.
  options.gap = 1;
  options.engine = Engine::Auto;
  options.on_progress = {};
  Result attempt = solve(question.network, relaxed, options);
  for (Route& route : attempt.routes) route.pair = reason.pairs[route.pair];
  for (WeakStretch& stretch : attempt.weak) {
    stretch.pair = reason.pairs[stretch.pair];
    if (!stretch.other_is_fixed) stretch.other = reason.pairs[stretch.other];
    if (!stretch.closest) continue;
    stretch.closest->first_pair = stretch.pair;
    stretch.closest->second_pair = stretch.other;
  }
  reason.attempt = std::move(attempt.routes);
  reason.clashes = std::move(attempt.weak);
}

}  // namespace

void add_way_out(const Question& question, Options options, Reason& reason) {
  if (!would_overlap_help(question, reason)) return;
  if (!reason.groups.empty() && !question.waives_unavoidable)
    reason.message += waiver_offer(question.network, blamed_part(question.problem, reason));
  reason.message += way_out_sentence;
  const bool has_place = !reason.ring.empty() || !reason.nodes.empty() || !reason.edges.empty();
  if (!has_place && options.explain && options.time_limit > 0)
    add_attempt(question, std::move(options), reason);
}

}  // namespace wideberth
