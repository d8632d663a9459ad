#include "engines/search/pricing.hpp"

#include <algorithm>
#include <utility>

namespace wideberth {
namespace {

/// What is left for each route if all the others run straight. A guide that is asked about a state
/// that it cannot reach floods the network as far as this.
std::vector<double> route_limits(const Subproblem& problem, double ceiling) {
  std::vector<double> limits(problem.size(), ceiling);
  if (!problem.pruning.radius) return limits;
  // The margin covers what the subtraction rounds away.
  double spare = ceiling * (1 + 1e-9);
  for (int place = 0; place < problem.size(); ++place) {
    const auto [source, target] = problem.model.terminals(problem.pairs[place]);
    limits[place] = problem.model.least_cost(source, target);
    spare -= limits[place];
  }
  for (double& limit : limits) limit = std::min(std::max(spare + limit, 0.0), ceiling);
  return limits;
}

}  // namespace

Pricing::Pricing(const Subproblem& problem, const TreeNode& node, CoverCache& covers,
                 PricingSpace& space, double ceiling, const Deadline& deadline)
    : problem_(problem),
      node_(node),
      covers_(covers),
      space_(space),
      limits_(route_limits(problem, ceiling)),
      watch_(deadline) {}

double Pricing::useful_radius(const Request& request) const {
  const double radius = std::min(request.radius, limits_[request.place]);
  // A walk's value is at least its weighted cost.
  return request.cost_weight > 0 ? std::min(radius, request.threshold) : radius;
}

Cover& Pricing::cover_of(int place) {
  return covers_.cover(place, node_.restrictions[place].course);
}

void Pricing::block(int place, std::span<const Element> shun) {
  space_.blocked.clear();
  space_.blocked.insert(shun);
  for (const CliquePtr& clique : node_.restrictions[place].avoided) {
    space_.blocked.insert(clique->members);
  }
}

LabelSearch::Query Pricing::query(const Request& request, Cover& cover, double radius) {
  cover.grow(radius, limits_[request.place], watch_);
  return {cover,
          space_.prices,
          problem_.pairs[request.place],
          space_.blocked,
          watch_,
          radius,
          request.threshold,
          problem_.model.has_limits() ? &problem_.model : nullptr,
          request.cost_weight};
}

ColumnPtr Pricing::column(int place, Walk walk) {
  if (walk.empty()) return nullptr;
  return std::make_shared<const Column>(covers_.graph(place).column_of(std::move(walk)));
}

ColumnPtr Pricing::search_cheapest(int place, Cover& cover, double radius) {
  set_prices({});
  radius = std::min(radius, limits_[place]);
  const double least = cover.cheapest(radius, limits_[place], watch_);
  if (least == infinity) return nullptr;
  const double hair = 1e-12 * least + 1e-300;
  for (double slack = hair;; slack = std::max({4 * slack, least / 8, 1e-12 * radius})) {
    const double within = std::min(radius, least + slack);
    Walk walk = space_.labels.quick(query({place, within, within}, cover, within)).walk;
    if (!walk.empty() || within == radius) return column(place, std::move(walk));
  }
}

ColumnPtr Pricing::cheapest(int place, double radius, std::span<const Element> shun) {
  block(place, shun);
  return search_cheapest(place, cover_of(place), radius);
}

ColumnPtr Pricing::cheapest_on(const Course& course, int place, double radius) {
  space_.blocked.clear();
  return search_cheapest(place, covers_.cover(place, course), radius);
}

void Pricing::set_prices(const Tariff& tariff) {
  priced_by_ = nullptr;
  space_.prices.assign(tariff);
}

double Pricing::value(const Column& column) {
  space_.tolls.start(space_.prices, problem_.pairs[column.place],
                     node_.restrictions[column.place].course.fixed());
  column.for_each_element(
      [&](Element element, Bits bits) { space_.tolls.meet(element, bits, [](int) {}); });
  return column.cost + space_.tolls.total();
}

void Pricing::set_prices_of(const PrecedentPtr& precedent) {
  if (std::exchange(priced_by_, precedent) != precedent) space_.prices.assign(precedent->tariff);
}

Pricing::Offer Pricing::find(const Request& request) {
  block(request.place, {});
  LabelSearch::Answer answer =
      space_.labels.quick(query(request, cover_of(request.place), useful_radius(request)));
  return {column(request.place, std::move(answer.walk)), answer.least, answer.value};
}

Pricing::Offer Pricing::prove(const Request& request) {
  block(request.place, {});
  return search(request, cover_of(request.place));
}

Pricing::Offer Pricing::prove_on(const Course& course, const Request& request) {
  space_.blocked.clear();
  return search(request, covers_.cover(request.place, course));
}

Pricing::Offer Pricing::search(const Request& request, Cover& cover) {
  // Along a short walk the labels are few enough, and forgetting only adds rounds.
  const ColumnPtr& cheapest = node_.cheapest[request.place];
  const bool forgets = request.cost_weight > 0 && cheapest &&
                       cheapest->walk.size() / 2 >= problem_.pruning.long_walk;
  constexpr double first_memory = 0.025;
  LabelSearch::Answer answer =
      space_.labels.thorough(query(request, cover, useful_radius(request)),
                             forgets ? first_memory : infinity, forgets ? 200'000 : 600'000);
  return {column(request.place, std::move(answer.walk)), answer.least, answer.value};
}

}  // namespace wideberth
