#include "engines/search/node_solver.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "engines/search/relaxation.hpp"

namespace wideberth {
namespace {

/// Covers grow so fast with their radius that a node with many fixed bits looks only a little past
/// its bound. If that is not far enough it comes back later, but by then it is usually not needed.
double horizon_of(const Subproblem& problem, const TreeNode& node, double ceiling) {
  int bits = 0;
  for (const Restriction& restriction : node.restrictions) {
    bits = std::max(bits, std::popcount(restriction.course.fixed()));
  }
  if (node.bound == 0 || bits == 0 ||
      std::ldexp(problem.model.node_count(), bits) < problem.pruning.many_states) {
    return ceiling;
  }
  return std::min(ceiling, node.bound * (1 + 0.25 / problem.size()));
}

}  // namespace

NodeSolver::NodeSolver(const Subproblem& problem, const Lines& lines, const Experience& experience,
                       TreeNode node, const Aims& aims, SearchSpace& space, CoverCache& covers,
                       const Deadline& deadline)
    : problem_(problem),
      experience_(experience),
      node_(std::move(node)),
      aims_(aims),
      space_(space),
      covers_(covers),
      deadline_(deadline),
      pricing_(problem, node_, covers, space.pricing, aims.ceiling, deadline),
      scout_(node_, experience, pricing_),
      cliques_(problem, space.cliques),
      bound_(problem, node_, horizon_of(problem, node_, aims.ceiling)),
      appraiser_(node_, bound_, pricing_, scout_),
      disputes_(lines, node_) {}

Verdict NodeSolver::solve() && {
  space_.cliques.conflicts.forget_if_large();
  covers_.trim();
  try {
    bound_and_branch();
  } catch (const Interrupted&) {
    verdict_.abandoned = true;
  }

  if (verdict_.children.empty() && node_.bound < aims_.ceiling) {
    verdict_.children.push_back(std::move(node_));
  }
  verdict_.lessons.sightings = scout_.take_sightings();

  verdict_.work += 100 + scout_.work() + pricing_.work() + cliques_.work();
  return std::move(verdict_);
}

/// Knots and borrowed prices raise the cost. If no routes fit at any cost, they only put off the
/// program that would show it, and multiply the nodes that need one.
bool NodeSolver::doubts_room() const {
  return problem_.pruning.overload && aims_.program == Program::Solve &&
         aims_.ceiling > problem_.model.total_cost() && experience_.expects_overload();
}

void NodeSolver::bound_and_branch() {
  if (!find_cheapest()) return;
  // Who goes round whom decides most of the cost, and a node that settles it needs only two
  // shortest paths. So the first program waits until the cheapest walks have no such question left.
  if (settle_dispute(Outlook(node_))) return;
  if (aims_.program == Program::Solve && !doubts_room()) {
    if (follow_precedents()) return;
    const std::optional<Appraisal> priced =
        node_.precedent ? appraiser_.appraise(node_.precedent, bound_.cheapest_sum())
                        : std::nullopt;
    const Outlook outlook = priced ? Outlook(node_, *priced) : Outlook(node_);
    if (priced && settle_dispute(outlook)) return;
    for (const Share& share : outlook.walks) verdict_.sketch.push_back(share.column);
  }
  const std::optional<Contact> contact = cliques_.contact(node_.cheapest);
  if (!contact) {
    accept(node_.cheapest);
    node_.bound = infinity;
    return;
  }
  verdict_.postponed = aims_.program == Program::Postpone;
  if (verdict_.postponed || (aims_.program == Program::Solve && relax_and_branch())) return;
  // The cheapest walks are known to collide, so the search gets on whatever the program says.
  verdict_.children = branch_on_clique(problem_, node_, *contact);
}

/// Returns whether the bound is still below the horizon.
bool NodeSolver::find_cheapest() {
  for (int place = 0; place < problem_.size(); ++place) {
    if (node_.cheapest[place]) continue;
    node_.cheapest[place] = scout_.cheapest(place, bound_.radius(place));
    if (!node_.cheapest[place]) {
      bound_.raise(infinity);
      return false;
    }
  }
  bound_.raise(bound_.cheapest_sum());
  return !bound_.is_at_horizon();
}

/// Most nodes differ from an earlier one in two or three routes, and its prices then do nearly as
/// well as their own would, in a twentieth of the time. Returns whether the bound has risen, so
/// that the node can wait again.
bool NodeSolver::follow_precedents() {
  if (!problem_.pruning.precedents) return false;
  constexpr std::size_t most_tried = 6;
  std::vector<PrecedentPtr> precedents = experience_.precedents_for(node_, most_tried);
  if (node_.precedent && node_.precedents_seen < 0)
    precedents.insert(precedents.begin(), node_.precedent);
  node_.precedents_seen = experience_.precedent_count();
  const double before = node_.bound;
  if (PrecedentPtr best = appraiser_.best_of(precedents)) {
    node_.precedent = std::move(best);
  } else if (!node_.precedent && !precedents.empty()) {
    node_.precedent = precedents.front();
  }
  return node_.bound > before;
}

/// Returns whether that has dealt with the node.
bool NodeSolver::relax_and_branch() {
  Master master(problem_, node_, space_.program, space_.scratch,
                node_.bound > 0 ? node_.bound : bound_.horizon());
  Relaxation relaxation(problem_.pruning, node_, bound_, master, pricing_, appraiser_, cliques_);
  const bool solved = relaxation.solve(disputes_, deadline_);
  verdict_.work += master.work();
  verdict_.lessons.overloaded = !solved && bound_.is_at_horizon();
  if (!solved) return bound_.is_at_horizon();

  node_.precedent = verdict_.lessons.precedent =
      std::make_shared<const Precedent>(relaxation.precedent());
  node_.had_program = true;
  const std::vector<Share> shares = master.support();
  if (!bound_.is_at_horizon()) round(shares);
  if (bound_.is_at_horizon()) return true;
  if (const std::optional<Dispute> dispute = disputes_.heaviest(shares)) {
    verdict_.children = disputes_.branches(*dispute);
    return true;
  }

  std::optional<Contact> contact = contested_clique(problem_, master, shares);
  if (!contact) {
    std::vector<ColumnPtr> columns;
    columns.reserve(shares.size());
    for (const Share& share : shares) columns.push_back(share.column);
    contact = cliques_.contact(columns);
  }
  if (contact) verdict_.children = branch_on_clique(problem_, node_, *contact);
  return contact.has_value();
}

void NodeSolver::accept(std::span<const ColumnPtr> columns) {
  Solution solution{std::vector<Walk>(problem_.size()), 0};
  for (const ColumnPtr& column : columns) {
    solution.walks[column->place] = without_loops(column->walk);
  }
  for (const Walk& walk : solution.walks) solution.cost += problem_.model.cost(walk);
  if (solution.cost >= aims_.ceiling) return;
  aims_.ceiling = aims_.any ? 0 : ceiling_below(solution.cost, problem_.model);
  bound_.lower_horizon(aims_.ceiling);
  verdict_.solution = std::move(solution);
}

/// Takes the heaviest columns that fit together, and routes the other pairs round them.
void NodeSolver::round(std::span<const Share> shares) {
  std::vector<ColumnPtr> taken;
  std::vector<bool> routed(problem_.size());
  ElementSet& shadow = space_.scratch;
  for (const Share& share : shares) {
    ColumnPtr column = share.column;
    const int place = column->place;
    if (routed[place]) continue;
    shadow.clear();
    for (const ColumnPtr& other : taken) cliques_.add_shadow(*other, place, shadow);
    if (std::ranges::any_of(column->walk, [&](Element e) { return shadow.contains(e); })) {
      const double radius = std::min(bound_.radius(place), 1.5 * column->cost);
      column = pricing_.cheapest(place, radius, shadow.members());
      if (!column) return;
    }
    routed[place] = true;
    taken.push_back(column);
  }
  if (taken.size() == problem_.size()) accept(taken);
}

/// Returns whether its walks have one.
bool NodeSolver::settle_dispute(const Outlook& outlook) {
  std::vector<Dispute> found = disputes_.crossings(outlook.walks);
  if (found.empty() && !doubts_room()) {
    constexpr std::size_t most_weighed = 6;
    found = disputes_.knots(outlook.walks);
    found.resize(std::min(found.size(), most_weighed));
  }
  if (found.empty()) return false;
  verdict_.children = Arbiter(problem_, disputes_, bound_, scout_).settle(found, outlook);
  return true;
}

}  // namespace wideberth
