#include "search/node_solver.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "search/tune.hpp"

namespace wideberth {
namespace {

/// Covers grow so fast with their radius that a node with many fixed bits looks only a little past
/// its bound. If that is not far enough it comes back later, but by then it is usually not needed.
double horizon_of(const Subproblem& problem, const TreeNode& node, const Aims& aims) {
  int bits = 0;
  for (const Restriction& restriction : node.restrictions) {
    bits = std::max(bits, std::popcount(restriction.fixed));
  }
  const bool small = std::ldexp(problem.model.node_count(), bits) < TUNE(SMALL, 20'000);
  if (small || node.bound == 0 || node.depth == 0) return aims.ceiling;
  return std::min(aims.ceiling, node.bound * (1 + TUNE(HORIZON, 1.0) / problem.size()));
}

}  // namespace

double ceiling_below(double cost, const RoutingModel& model) {
  const double ceiling = cost * (1 - 1e-9);
  return model.costs_are_whole() ? std::min(ceiling, std::ceil(cost) - 0.99) : ceiling;
}

NodeSolver::NodeSolver(const Subproblem& problem, TreeNode node, const Aims& aims,
                       SearchSpace& space, CoverCache& covers, const Deadline& deadline)
    : problem_(problem),
      node_(std::move(node)),
      aims_(aims),
      space_(space),
      covers_(covers),
      deadline_(deadline),
      pricing_(problem, node_, covers, space.pricing, aims.route_limit, deadline),
      separation_(problem, space.separation),
      horizon_(horizon_of(problem, node_, aims)) {}

Verdict NodeSolver::solve() && {
  const Work work_before = space_.pricing.labels.work();
  space_.separation.conflicts.forget_if_large();
  covers_.trim();
  STAT(nodes, 1);
  try {
    bound_and_branch();
  } catch (const Abandoned&) {
    verdict_.abandoned = true;
  }
  if (TUNE(LOG, 0) > 1 && verdict_.work > 0)
    fprintf(stderr,
            "    node depth %d plain %.1f bound %.1f horizon %.1f children %zu lpwork %ld "
            "labelwork %ld sep %ld sol %d\n",
            node_.depth, cheapest_sum_, node_.bound, horizon_, verdict_.children.size(),
            verdict_.work, space_.pricing.labels.work() - work_before, separation_.work(),
            !!verdict_.solution);
  if (verdict_.children.empty() && node_.bound < aims_.ceiling) {
    STAT(requeue, 1);
    verdict_.children.push_back(std::move(node_));
  }
  verdict_.work += 100 + space_.pricing.labels.work() - work_before + separation_.work();
  return std::move(verdict_);
}

void NodeSolver::bound_and_branch() {
  if (!find_cheapest()) return;
  if (!separation_.contact(node_.cheapest)) {
    accept(node_.cheapest);
    node_.bound = infinity;
    return;
  }
  std::vector<Share> shares;
  for (const ColumnPtr& column : node_.cheapest) shares.push_back({column, 1});
  if (!aims_.use_program) return branch(shares, nullptr);
  if ((node_.columns.empty() || TUNE(PLAINFIRST, 1) == 2) && TUNE(PLAINFIRST, 1) &&
      !odd_crossings(problem_, node_, shares).empty())
    return branch(shares, nullptr);

  if (!space_.program) space_.program.emplace();
  Master master(problem_, *space_.program, space_.scratch,
                node_.bound > 0 ? node_.bound : std::max(horizon_, 1e-300));
  master.add(node_.rows);
  master.add(node_.columns);
  master.add(node_.cheapest);
  const bool solved = generate(master);
  verdict_.work += master.work();
  if (node_.bound >= aims_.ceiling) return;
  if (!solved) return branch(shares, nullptr);

  node_.columns = master.useful_columns();
  node_.rows = master.useful_rows();
  if (is_beyond_horizon()) return;
  shares = master.support();
  round(shares);
  if (!is_beyond_horizon()) branch(shares, &master);
}

void NodeSolver::raise_bound(double bound) {
  if (problem_.model.costs_are_whole()) bound = std::ceil(bound * (1 - 1e-12) - 0.005);
  node_.bound = std::max(node_.bound, bound);
}

double NodeSolver::radius_for(int place) const {
  const double own = node_.cheapest[place] ? node_.cheapest[place]->cost : 0;
  // The margin covers what the subtraction rounds away.
  return std::min(aims_.route_limit, horizon_ * (1 + 1e-12) - (cheapest_sum_ - own));
}

bool NodeSolver::find_cheapest() {
  for (const ColumnPtr& column : node_.cheapest) cheapest_sum_ += column ? column->cost : 0;
  for (int place = 0; place < problem_.size(); ++place) {
    if (node_.cheapest[place]) continue;
    node_.cheapest[place] = pricing_.cheapest(place, radius_for(place));
    if (!node_.cheapest[place]) {
      node_.bound = horizon_;
      return false;
    }
    cheapest_sum_ += node_.cheapest[place]->cost;
  }
  raise_bound(cheapest_sum_);
  return !is_beyond_horizon();
}

/// Adds rows and columns until there are none to add, or the bound passes the horizon.
bool NodeSolver::generate(Master& master) {
  constexpr double no_overload = 1e-6;
  const double room = std::min(horizon_ - cheapest_sum_, std::max(cheapest_sum_, 1e-6 * horizon_));
  double penalty = TUNE(PEN, 0.4) * room;
  master.minimise_cost(penalty);
  bool known_to_fit = false;
  for (int round = 0; round < 1000; ++round) {
    if (deadline_.expired()) throw Abandoned();
    if (!master.solve()) return false;
    const double overload = master.overload();
    if (TUNE(P1, 0) && master.cost_weight() > 0 && !known_to_fit && overload > no_overload &&
        round >= TUNE(P1, 0) && horizon_ > 3 * cheapest_sum_) {
      master.minimise_overload();
      continue;
    }
    // A program that converges slowly is far from whole, and branching gains more than waiting.
    if (round >= (overload > TUNE(ZETA, 0.1) ? TUNE(RMAX, 50) : TUNE(RMIN, 25))) {
      price(master, true);
      return master.solve();
    }
    const std::vector<CliquePtr> rows =
        separation_.overloaded(master.support(), 1 + overload + TUNE(VIOL, 0.01));
    if (TUNE(ROWSFIRST, 0) && master.add(rows) > 0) continue;
    int added = price(master, false);
    if (added == 0 && rows.empty() && !is_beyond_horizon()) added = price(master, true);
    if (TUNE(LOG, 0) > 2)
      fprintf(stderr, "      w %g z %.3f rows %zu +%zu cols +%d priced %zu bound %.2f\n",
              master.cost_weight(), overload, master.rows().size(), rows.size(), added,
              master.prices().size(), node_.bound);
    if (is_beyond_horizon()) return true;
    if (master.add(rows) + added > 0) continue;

    if (master.cost_weight() == 0) {
      if (overload > no_overload) return true;
      known_to_fit = true;
      if (TUNE(P1STOP, 0) && !odd_crossings(problem_, node_, master.support()).empty()) return true;
      master.minimise_cost(penalty *= 8);
    } else if (overload <= no_overload || known_to_fit) {
      return true;
    } else if (const double enough = 2 * (horizon_ - node_.bound) / overload;
               penalty + enough < TUNE(PENMAX, 30) * room) {
      master.minimise_cost(penalty = 2 * penalty + enough);
    } else {
      master.minimise_overload();
    }
  }
  return master.solve();
}

/// Looks for a better column for each pair, and raises the bound by Lagrange's argument: for any
/// prices, a solution costs at least the sum of its routes' values less the sum of all prices.
int NodeSolver::price(Master& master, bool prove) {
  pricing_.set_prices(master.prices());
  const double weight = master.cost_weight();
  const double tolerance = weight > 0 ? 3e-11 * std::max(node_.bound, 1e-9 * horizon_) : 1e-7;
  std::vector<ColumnPtr> columns;
  double bound = -pricing_.total_price() * (1 + 1e-13);
  for (int place = 0; place < problem_.size(); ++place) {
    const double floor = weight * node_.cheapest[place]->cost;
    const Pricing::Request request{place, weight, radius_for(place),
                                   master.threshold(place) - tolerance};
    if (request.threshold <= floor) {
      bound += floor;
      continue;
    }
    const Pricing::Offer offer =
        prove ? pricing_.prove(request, TUNE(LABELS, 8000)) : pricing_.find(request);
    if (offer.column) columns.push_back(offer.column);
    bound += std::max(floor, offer.least);
  }
  // With no weight on cost, a positive bound says that the routes cannot fit at all.
  if (weight > 0 ? bound >= horizon_ : bound > 1e-9) {
    node_.bound = horizon_;
  } else if (weight > 0) {
    raise_bound(bound);
  }
  return is_beyond_horizon() ? 0 : master.add(columns);
}

void NodeSolver::accept(std::span<const ColumnPtr> columns) {
  Solution solution{std::vector<Walk>(problem_.size()), 0};
  for (const ColumnPtr& column : columns) {
    solution.walks[column->place] = without_loops(column->walk);
  }
  for (const Walk& walk : solution.walks) solution.cost += problem_.model.cost(walk);
  if (solution.cost >= aims_.ceiling) return;
  aims_.ceiling = aims_.any ? 0 : ceiling_below(solution.cost, problem_.model);
  horizon_ = std::min(horizon_, aims_.ceiling);
  verdict_.solution = std::move(solution);
}

/// Takes the heaviest columns that fit together, and routes the other pairs round them.
void NodeSolver::round(std::span<const Share> shares) {
  std::vector<ColumnPtr> taken;
  std::vector<bool> routed(problem_.size());
  double least = cheapest_sum_;
  ElementSet& shadow = space_.scratch;
  for (auto [column, weight] : shares) {
    const int place = column->place;
    if (routed[place]) continue;
    shadow.clear();
    for (const ColumnPtr& other : taken) separation_.add_shadow(*other, place, shadow);
    least -= node_.cheapest[place]->cost;
    if (std::ranges::any_of(column->walk, [&](Element e) { return shadow.contains(e); })) {
      const double radius = std::min({radius_for(place), horizon_ - least, 1.5 * column->cost});
      column = pricing_.cheapest(place, radius, shadow.members());
      if (!column) return;
    }
    least += column->cost;
    routed[place] = true;
    taken.push_back(column);
  }
  if (taken.size() == problem_.size()) accept(taken);
}

Crossing NodeSolver::most_decisive(std::vector<Crossing> crossings, std::span<const Share> shares) {
  if (crossings.size() == 1) return crossings[0];
  crossings.resize(std::min<std::size_t>(crossings.size(), TUNE(CAND, 100)));
  std::vector<double> now(problem_.size());
  for (const auto& [column, weight] : shares) now[column->place] += weight * column->cost;
  const double small = TUNE(EPS, 0.02) * cheapest_sum_ / problem_.size() + 1e-300;
  const auto score = [&](const Crossing& crossing) {
    TreeNode bare{node_.restrictions, std::vector<ColumnPtr>(problem_.size())};
    double product = 1;
    std::array<double, 2> rises{};
    int index = 0;
    for (const TreeNode& child : branch_on_bit(problem_, bare, crossing)) {
      double rise = 0;
      for (const auto& [place, other] : {std::pair{crossing.first, crossing.second},
                                         std::pair{crossing.second, crossing.first}}) {
        const Restriction& r = child.restrictions[place];
        const double base = node_.cheapest[place]->cost;
        const double radius = std::min(radius_for(place), base + cheapest_sum_ / problem_.size());
        double cost = base;
        if (TUNE(STRONG, 1) == 1) {
          if (((node_.cheapest[place]->bits ^ r.required) & r.fixed) != 0) {
            cost = covers_.cover(place, r.fixed, r.required)
                       .cheapest(radius, aims_.route_limit, deadline_);
          }
        } else {
          const Bits b = bit(other);
          cost = covers_.cover(place, b, r.required & b)
                     .cheapest(radius, aims_.route_limit, deadline_);
          if (TUNE(STRONG, 1) == 2)
            cost +=
                base - covers_.cover(place, 0, 0).cheapest(radius, aims_.route_limit, deadline_);
        }
        rise += std::max(0.0, std::min(cost, radius) - (TUNE(NOW, 0) ? now[place] : base));
      }
      rises[index++] = rise + small;
      product *= rise + small;
    }
    return std::pow(crossing.weight, TUNE(WEXP, 1)) * std::min(rises[0], rises[1]) *
           std::pow(std::max(rises[0], rises[1]), TUNE(MAXEXP, 1));
  };
  Crossing best = crossings[0];
  double best_score = -1;
  for (const Crossing& crossing : crossings) {
    if (const double s = score(crossing); s > best_score) best_score = s, best = crossing;
  }
  return best;
}

void NodeSolver::branch(std::span<const Share> shares, const Master* master) {
  ++node_.depth;
  if (std::vector<Crossing> crossings = odd_crossings(problem_, node_, shares);
      !crossings.empty()) {
    STAT(br_bit, 1);
    verdict_.children = branch_on_bit(problem_, node_, most_decisive(std::move(crossings), shares));
    return;
  }
  std::optional<Contact> contact;
  if (master != nullptr) contact = contested_clique(problem_, *master, shares);
  STAT(br_clique, 1);
  STAT(br_fallback, !contact);
  if (!contact) {
    std::vector<ColumnPtr> columns;
    for (const Share& share : shares) columns.push_back(share.column);
    contact = separation_.contact(columns);
  }
  // The cheapest columns are known to collide, so the search gets on whatever the program says.
  if (!contact) contact = separation_.contact(node_.cheapest);
  verdict_.children = branch_on_clique(problem_, node_, contact.value());
}

}  // namespace wideberth
