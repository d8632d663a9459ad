#include "engines/search/arbiter.hpp"

#include <algorithm>
#include <utility>

namespace wideberth {

Outlook::Outlook(const TreeNode& node) {
  walks.reserve(node.cheapest.size());
  values.reserve(node.cheapest.size());
  for (const ColumnPtr& column : node.cheapest) {
    walks.push_back({column, 1});
    bound += values.emplace_back(column->cost);
  }
}

Outlook::Outlook(const TreeNode& node, const Appraisal& of_its_precedent) : Outlook(node) {
  precedent = node.precedent;
  bound = of_its_precedent.proved();
  for (std::size_t place = 0; place < values.size(); ++place) {
    const Pricing::Offer& offer = of_its_precedent.offers[place];
    if (offer.column) walks[place].column = offer.column;
    values[place] = offer.least;
  }
}

Detour Arbiter::detour(const Dispute& dispute, const Outlook& outlook) {
  const double longest = std::min(0.5 * typical_route(), bound_.horizon() - outlook.bound);
  Detour detour{{dispute.walks[0]->place, dispute.walks[1]->place}};
  const std::array ways_out{disputes_.ways_out(dispute, 0), disputes_.ways_out(dispute, 1)};

  const auto look = [&](int side, double reach) {
    const int place = detour.places[side];
    if (detour.costs[side] >= reach) return;
    double least = infinity;
    for (const Course& course : ways_out[side]) {
      const double threshold = std::min(least, outlook.values[place] + reach);
      least = std::min(least, scout_.least_on(outlook.precedent, course,
                                              {place, bound_.radius(place), threshold}));
    }
    detour.costs[side] = std::max(0.0, least - outlook.values[place]);
  };
  // A search takes longest when it finds nothing, and the cheaper side matters most.
  const double start = std::min(longest, 0.1 * typical_route());
  for (double reach = start;; reach = std::min(2 * reach, longest)) {
    look(0, reach);
    look(1, reach);
    const double cheaper = std::min(detour.costs[0], detour.costs[1]);
    if (reach >= longest || reach >= 3 * cheaper) return detour;
  }
}

std::vector<TreeNode> Arbiter::settle(std::span<const Dispute> disputes, const Outlook& outlook) {
  if (disputes.size() == 1) return disputes_.branches(disputes.front());
  std::vector<Detour> detours;
  detours.reserve(disputes.size());
  for (const Dispute& dispute : disputes) detours.push_back(detour(dispute, outlook));
  const double slight = 0.1 * typical_route();
  const auto gravest = std::ranges::max_element(
      detours, {}, [&](const Detour& d) { return (d.costs[0] + slight) * (d.costs[1] + slight); });
  std::vector<TreeNode> children = disputes_.branches(disputes[gravest - detours.begin()]);
  if (!problem_.pruning.detours) return children;
  for (TreeNode& child : children) {
    std::vector<double> paid(problem_.size());
    for (const int side : {0, 1}) {
      const int place = gravest->places[side];
      if (!child.restrictions[place].course.admits(outlook.walks[place].column->winds))
        paid[place] = gravest->costs[side];
    }
    // The margin covers what the sums round away.
    bound_.raise(child, (outlook.bound + least_total(detours, std::move(paid))) * (1 - 1e-12));
  }
  return children;
}

}  // namespace wideberth
