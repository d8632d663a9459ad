#include "wideberth/solve.hpp"

#include <tuple>

#include "ip/ip.hpp"
#include "model/checked_problem.hpp"
#include "model/prepared_network.hpp"
#include "schrijver/schrijver.hpp"
#include "solve/conclude.hpp"
#include "solve/explain.hpp"
#include "solve/most_pairs.hpp"
#include "solve/route_all.hpp"
#include "solve/sorted_problem.hpp"
#include "solve/widest.hpp"

namespace wideberth {
namespace {

/// Each would be built when first needed, but on a large network that takes seconds, in which the
/// other threads would wait and the deadline go unseen. Returns whether there is time left.
bool build_indexes(const CheckedProblem& problem, Run& run) {
  const PreparedNetwork& network = prepared(problem.network());
  run.workers.for_each(2, [&](int task) {
    if (run.deadline.expired()) return;
    if (task == 0) {
      std::ignore = network.adjacency();
    } else if (problem.separates()) {
      const bool by_nodes = problem.problem().distance == Distance::Nodes;
      std::ignore = by_nodes ? network.drawing().node_tree() : network.drawing().piece_tree();
    }
  });
  return !run.deadline.expired();
}

Outcome search(const CheckedProblem& problem, Run& run) {
  if (!build_indexes(problem, run)) return {};
  if (problem.problem().objective == Objective::MostPairs) return route_most_pairs(problem, run);
  if (problem.problem().objective == Objective::Widest) return route_widest(problem, run);
  return route_all(problem, run, {.is_final = true});
}

Outcome run_engine(const CheckedProblem& problem, Run& run) {
  if (run.options.engine == Engine::Schrijver) return solve_by_schrijver(problem, run.deadline);
  if (run.options.engine == Engine::Ip) return solve_by_ip(problem, run.deadline);
  if (run.deadline.expired()) return {};
  if (!SortedProblem::is_worthwhile(problem)) return search(problem, run);
  const SortedProblem sorted(problem);
  return sorted.restore(search(sorted.problem(), run));
}

}  // namespace

Result solve(const Network& network, const Problem& problem, const Options& options) {
  Run run(options);
  const CheckedProblem checked(network, problem);
  const Outcome outcome = run_engine(checked, run);
  Result result = conclude(checked, outcome);
  if (result.status == Status::Infeasible)
    result.reason = explain(checked, outcome.impossible, run);
  if (problem.objective == Objective::Widest && result.status == Status::Optimal &&
      result.closest && !checked.separation_kept_at(result.closest->distance)) {
    result.warnings.emplace_back("even the widest routes touch or cross: they are only disjoint");
  }
  return result;
}

}  // namespace wideberth
