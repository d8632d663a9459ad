#include "engines/search/relaxation.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "engines/search/overload.hpp"

namespace wideberth {
namespace {

// Measured on the paper's family and its larger kin. None of these is critical within a factor of
// two.
constexpr double first_step_in_edges = 0.35;
constexpr int most_rounds = 20;
/// Fractions of routes slip past each other, so prices are a slow way to settle a dispute.
constexpr int rounds_before_dispute = 2;
constexpr double grave_dispute = 0.2;

double typical_edge_cost(const TreeNode& node, const NodeBound& bound) {
  std::size_t edges = 1;
  for (const ColumnPtr& column : node.cheapest) edges += column->walk.size() / 2;
  return std::max(bound.cheapest_sum(), 1e-6 * bound.horizon()) / static_cast<double>(edges);
}

}  // namespace

Relaxation::Relaxation(const Pruning& pruning, const TreeNode& node, NodeBound& bound,
                       Master& master, Pricing& pricing, Appraiser& appraiser,
                       CliqueFinder& cliques)
    : pruning_(pruning),
      node_(node),
      bound_(bound),
      master_(master),
      pricing_(pricing),
      appraiser_(appraiser),
      cliques_(cliques),
      centre_(appraiser.appraise({}, std::vector<double>(node.cheapest.size()))),
      step_(first_step_in_edges * typical_edge_cost(node, bound)) {
  if (node.precedent) start_from(node.precedent);
  master.add(node.cheapest);
}

void Relaxation::start_from(const PrecedentPtr& precedent) {
  if (std::optional<Appraisal> worth = appraiser_.appraise(precedent, bound_.cheapest_sum())) {
    centre_ = std::move(*worth);
    centre_.tariff = precedent->tariff;
  }
  std::vector<ColumnPtr> columns = precedent->columns;
  std::erase_if(columns, [&](const ColumnPtr& column) {
    return !node_.restrictions[column->place].allows(*column);
  });
  master_.add(precedent->rows);
  master_.set_centre(centre_.tariff);
  master_.add(columns);
  master_.add(centre_.columns());
}

bool Relaxation::solve(const Disputes& disputes, const Deadline& deadline) {
  const auto is_in_dispute = [&] {
    const std::optional<Dispute> heaviest = disputes.heaviest(master_.support());
    return heaviest && heaviest->weight > grave_dispute;
  };
  for (int round = 0; solve_master(); ++round) {
    deadline.check();
    if (round == rounds_before_dispute && may_not_fit()) {
      if (prove_overload(node_, bound_, master_, pricing_, cliques_, deadline))
        bound_.raise(infinity);
      if (bound_.is_at_horizon() || !solve_master()) return false;
    }
    if (round == most_rounds || (round >= rounds_before_dispute && is_in_dispute()) ||
        is_near_its_limit() || !improve_prices() || bound_.is_at_horizon()) {
      appraiser_.prove(centre_);
      return master_.solve(step_);
    }
  }
  return false;
}

bool Relaxation::solve_master() {
  constexpr double capacity = 1.01;
  if (!master_.solve(step_)) return false;
  lacks_rows_ =
      master_.add(cliques_.overloaded(master_.support(), capacity, master_.exceeded_rows())) > 0;
  return !lacks_rows_ || master_.solve(step_);
}

/// A near horizon is soon reached by prices on costs, which also serve other nodes.
bool Relaxation::may_not_fit() const {
  return pruning_.overload && master_.is_overloaded() && bound_.horizon() > 1.5 * bound_.value();
}

/// The bound cannot pass the cost of a fractional solution. Once it is near that, only a branch
/// helps.
bool Relaxation::is_near_its_limit() const {
  if (lacks_rows_ || master_.is_overloaded()) return false;
  const std::vector<Share> shares = master_.support();
  double cost = 0;
  for (const auto& [column, weight] : shares) cost += weight * column->cost;
  return shares.size() > node_.cheapest.size() &&
         cost - centre_.estimate() <
             0.2 * std::min(cost - bound_.cheapest_sum(), bound_.horizon() - cost);
}

/// Tries the master's prices, and gives it the columns that they call for. Returns whether it may
/// yet do better.
bool Relaxation::improve_prices() {
  const double tolerance = 3e-11 * std::max(bound_.value(), 1e-9 * bound_.horizon());
  const std::vector<double> thresholds = master_.thresholds(tolerance);
  const bool is_confined = master_.is_confined();
  Appraisal trial = appraiser_.appraise(master_.tariff(), thresholds);
  int added = master_.add(trial.columns());
  if ((added == 0 && !lacks_rows_) || trial.estimate() >= bound_.horizon()) {
    appraiser_.prove(trial);
    added += master_.add(trial.columns());
  }
  appraiser_.correct(centre_, trial.columns());
  const double promised =
      std::accumulate(thresholds.begin(), thresholds.end(), -trial.total_price) -
      centre_.estimate();
  const double gained = trial.estimate() - centre_.estimate();
  if (gained > 0) {
    centre_ = std::move(trial);
    master_.set_centre(centre_.tariff);
  }
  // The step grows while the master foretells the gain well.
  if (is_confined && gained >= 0.6 * promised) step_ *= added == 0 ? 4 : 2;
  if (gained < 0) step_ *= 0.7;
  return added > 0 || lacks_rows_ || is_confined;
}

Precedent Relaxation::precedent() const {
  Precedent precedent{.tariff = centre_.tariff,
                      .lift = centre_.estimate() - bound_.cheapest_sum(),
                      .columns = master_.useful_columns(),
                      .rows = master_.useful_rows()};
  for (const ColumnPtr& column : node_.cheapest) {
    precedent.costs.push_back(column->cost);
    precedent.margins.push_back(centre_.offers[column->place].value - column->cost);
  }
  return precedent;
}

}  // namespace wideberth
