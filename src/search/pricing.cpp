#include "search/pricing.hpp"

#include <algorithm>
#include <utility>

#include "search/tune.hpp"

namespace wideberth {
namespace {

/// A walk's value is at least its weighted cost.
double useful_radius(const Pricing::Request& request) {
  return request.cost_weight > 0 ? std::min(request.radius, request.threshold) : request.radius;
}

}  // namespace

Cover& Pricing::cover_of(int place) {
  const Restriction& restriction = node_.restrictions[place];
  return covers_.cover(place, restriction.fixed, restriction.required);
}

void Pricing::block(int place, std::span<const Element> shun) {
  space_.blocked.clear();
  space_.blocked.insert(shun);
  for (const CliquePtr& clique : node_.restrictions[place].avoided) {
    space_.blocked.insert(clique->members);
  }
}

LabelSearch::Query Pricing::query(const Request& request, double radius) {
  Cover& cover = cover_of(request.place);
  cover.grow(radius, limit_, deadline_);
  return {
      cover,  space_.prices,    problem_.pairs[request.place], space_.blocked, request.cost_weight,
      radius, request.threshold};
}

ColumnPtr Pricing::column(int place, Walk walk) {
  if (walk.empty()) return nullptr;
  const double cost = problem_.model.cost(walk);
  const Bits bits = covers_.graph(place).bits_of(walk);
  return std::make_shared<const Column>(Column{place, std::move(walk), cost, bits});
}

ColumnPtr Pricing::cheapest(int place, double radius, std::span<const Element> shun) {
  set_prices({});
  block(place, shun);
  const double least = cover_of(place).cheapest(radius, limit_, deadline_);
  if (least == infinity) return nullptr;
  const double hair = 1e-12 * least + 1e-300;
  for (double slack = hair;; slack = std::max({4 * slack, least / 8, 1e-12 * radius})) {
    const double within = std::min(radius, least + slack);
    Walk walk = space_.labels.quick(query({place, 1, within, within}, within)).walk;
    if (!walk.empty() || within == radius) return column(place, std::move(walk));
  }
}

Pricing::Offer Pricing::find(const Request& request) {
  block(request.place, {});
  const double radius = useful_radius(request);
  const double least = node_.cheapest[request.place]->cost;
  // A cover grows fast with its radius, so look nearby first.
  for (double slack = std::max(least * TUNE(SLACK, 0.4), 1e-3 * radius);;
       slack *= TUNE(SLACKG, 2.5)) {
    const double within = std::min(radius, least + slack);
    Work w0 = space_.labels.work();
    LabelSearch::Answer answer = space_.labels.quick(query(request, within));
    STAT(quick, 1);
    STAT(quick_work, space_.labels.work() - w0);
    if (within >= radius) {
      return {column(request.place, std::move(answer.walk)), answer.least, answer.exact};
    }
    if (!answer.walk.empty()) {
      return {column(request.place, std::move(answer.walk)),
              std::min(answer.least, request.cost_weight * within), false};
    }
  }
}

Pricing::Offer Pricing::prove(const Request& request, int most_labels) {
  block(request.place, {});
  Work w0 = space_.labels.work();
  LabelSearch::Answer answer =
      space_.labels.thorough(query(request, useful_radius(request)), most_labels);
  STAT(prove, 1);
  STAT(prove_fail, !answer.exact);
  STAT(prove_fail1, !answer.exact && request.cost_weight == 0);
  STAT(prove_found, !answer.walk.empty());
  STAT(prove_work, space_.labels.work() - w0);
  return {column(request.place, std::move(answer.walk)), answer.least, answer.exact};
}

}  // namespace wideberth
