#include "engines/search/scout.hpp"

#include <algorithm>
#include <bit>

namespace wideberth {

/// It may fall short of an answer.
Sighting Scout::look_up(const PrecedentPtr& precedent, const Course& course,
                        const Pricing::Request& request) {
  ++work_;
  const KnownWalks& walks = experience_.walks(precedent.get());
  const Sighting* known = walks.find(request.place, course);
  if (known != nullptr && known->answers(request.radius, request.threshold)) return *known;
  Sighting inferred = walks.infer(request.place, course, request.radius);
  if (inferred.answers(request.radius, request.threshold))
    sightings_.emplace_back(precedent, inferred);
  return inferred;
}

Sighting Scout::sight(const PrecedentPtr& precedent, const Course& course,
                      const Pricing::Request& request) {
  Sighting found = look_up(precedent, course, request);
  if (found.answers(request.radius, request.threshold)) return found;
  if (precedent) {
    pricing_.set_prices_of(precedent);
    const Pricing::Offer offer = pricing_.prove_on(course, request);
    found = {request.place, course, offer.least, request.radius, offer.column, true};
  } else {
    const double radius = std::min(request.radius, request.threshold);
    const ColumnPtr column = pricing_.cheapest_on(course, request.place, radius);
    found = {request.place, course, column ? column->cost : radius, infinity, column, true};
    // An estimate, since the true work of a cover depends on what this thread has cached.
    const ColumnPtr& like = column ? column : node_.cheapest[request.place];
    work_ += static_cast<Work>(like ? like->walk.size() : 50) * 10 * std::popcount(course.fixed());
  }
  sightings_.emplace_back(precedent, found);
  return found;
}

/// Nothing if its walk touches a clique to avoid.
std::optional<Pricing::Offer> Scout::offer_from(const Sighting& sighting, double radius) const {
  if (sighting.column && !node_.restrictions[sighting.place].allows(*sighting.column))
    return std::nullopt;
  const double least = sighting.least_within(radius);
  return Pricing::Offer{sighting.column, least, least};
}

ColumnPtr Scout::cheapest(int place, double radius) {
  const Sighting found = sight(nullptr, node_.restrictions[place].course, {place, radius, radius});
  if (found.least >= radius) return nullptr;
  return offer_from(found, radius) ? found.column : pricing_.cheapest(place, radius);
}

Pricing::Offer Scout::prove(const PrecedentPtr& precedent, const Pricing::Request& request) {
  const Sighting found = sight(precedent, node_.restrictions[request.place].course, request);
  if (const std::optional<Pricing::Offer> offer = offer_from(found, request.radius)) return *offer;
  pricing_.set_prices_of(precedent);
  return pricing_.prove(request);
}

std::optional<Pricing::Offer> Scout::recall(const PrecedentPtr& precedent,
                                            const Pricing::Request& request) {
  const Sighting known = look_up(precedent, node_.restrictions[request.place].course, request);
  return known.answers(request.radius, request.threshold) ? offer_from(known, request.radius)
                                                          : std::nullopt;
}

double Scout::least_on(const PrecedentPtr& precedent, const Course& course,
                       const Pricing::Request& request) {
  return sight(precedent, course, request).least_within(request.radius);
}

}  // namespace wideberth
