#include "engines/search/branching.hpp"

#include <algorithm>

namespace wideberth {
namespace {

/// Whether swapping the routes of two pairs turns each solution of the node into another.
bool are_interchangeable(const Subproblem& problem, const TreeNode& node, int one, int other) {
  const RoutingModel& model = problem.model;
  const auto bits_agree = [&](const Restriction& third) {
    const Course& course = third.course;
    const auto names_either = [&](Knot knot) {
      return knot.other == one || knot.other == other || knot.pivot == one || knot.pivot == other;
    };
    return std::max(one, other) < most_bits &&
           has(course.fixed(), one) == has(course.fixed(), other) &&
           has(course.required(), one) == has(course.required(), other) &&
           std::ranges::none_of(course.knots(), names_either);
  };
  return problem.pruning.symmetry && model.are_alike(problem.pairs[one], problem.pairs[other]) &&
         node.restrictions[one] == node.restrictions[other] &&
         std::ranges::all_of(node.restrictions, bits_agree);
}

}  // namespace

std::optional<Contact> contested_clique(const Subproblem& problem, const Master& master,
                                        std::span<const Share> shares) {
  std::optional<Contact> best;
  double best_score = 0;
  std::vector<double> claims(problem.size());
  for (int row = 0; row < master.rows().size(); ++row) {
    if (master.price(row) == 0) continue;
    const CliquePtr& clique = master.rows()[row];
    std::ranges::fill(claims, 0);
    double total = 0;
    for (const auto& [column, weight] : shares) {
      if (!clique->binds(problem.pairs[column->place]) || !touches(column->walk, *clique)) continue;
      claims[column->place] += weight;
      total += weight;
    }
    const int place = static_cast<int>(std::ranges::max_element(claims) - claims.begin());
    const double evenness = std::min(claims[place], total - claims[place]);
    if (const double score = evenness * master.price(row); evenness > 1e-4 && score > best_score) {
      best_score = score;
      best = {place, clique};
    }
  }
  return best;
}

std::vector<TreeNode> branch_on_clique(const Subproblem& problem, const TreeNode& node,
                                       const Contact& contact) {
  std::vector<TreeNode> children(2, node);
  for (int place = 0; place < problem.size(); ++place) {
    if (!contact.clique->binds(problem.pairs[place])) continue;
    // If one of several interchangeable routes touches the clique, it may as well be the first.
    if (place == contact.place || are_interchangeable(problem, node, place, contact.place)) {
      children[0].avoid(place, contact.clique);
    }
    if (place != contact.place) children[1].avoid(place, contact.clique);
  }
  return children;
}

}  // namespace wideberth
