#include "engines/search/overload.hpp"

#include <algorithm>

namespace wideberth {
namespace {

/// A cover grows fast with its radius, so it looks nearby first.
ColumnPtr find_nearby(Pricing& pricing, const Column& cheapest, const Pricing::Request& request) {
  for (double slack = std::max(0.25 * cheapest.cost, 1e-3 * request.radius);; slack *= 2.5) {
    const double within = std::min(request.radius, cheapest.cost + slack);
    ColumnPtr column = pricing.find({request.place, within, request.threshold, 0}).column;
    if (column || within == request.radius) return column;
  }
}

}  // namespace

bool prove_overload(const TreeNode& node, const NodeBound& bound, Master& master, Pricing& pricing,
                    CliqueFinder& cliques, const Deadline& deadline) {
  constexpr int most_rounds = 20;
  for (int round = 0; round < most_rounds && master.solve_for_overload(); ++round) {
    deadline.check();
    const std::vector<CliquePtr> rows =
        cliques.overloaded(master.support(), 1.01 + master.overload(), {});
    if (rows.empty() && master.overload() < 1e-6) break;
    pricing.set_prices(master.tariff());
    std::vector<Pricing::Request> requests;
    for (int place = 0; const double threshold : master.thresholds(1e-7)) {
      if (threshold > 0) requests.push_back({place, bound.radius(place), threshold, 0});
      ++place;
    }
    std::vector<ColumnPtr> columns;
    for (const Pricing::Request& request : requests) {
      if (ColumnPtr column = find_nearby(pricing, *node.cheapest[request.place], request))
        columns.push_back(std::move(column));
    }
    if (columns.empty()) {
      double sum = -pricing.total_price();
      for (const Pricing::Request& request : requests) {
        const Pricing::Offer offer = pricing.prove(request);
        if (offer.column) columns.push_back(offer.column);
        sum += offer.least;
      }
      if (sum > 1e-9) return true;
    }
    if (master.add(rows) + master.add(columns) == 0) break;
  }
  return false;
}

}  // namespace wideberth
