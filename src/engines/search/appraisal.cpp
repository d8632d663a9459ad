#include "engines/search/appraisal.hpp"

#include <algorithm>
#include <utility>

namespace wideberth {

double Appraisal::sum(double Pricing::Offer::*part) const {
  double sum = -total_price * (1 + 1e-13);
  for (const Pricing::Offer& offer : offers) sum += offer.*part;
  return sum;
}

std::vector<ColumnPtr> Appraisal::columns() const {
  std::vector<ColumnPtr> found;
  for (const Pricing::Offer& offer : offers) {
    if (offer.column) found.push_back(offer.column);
  }
  return found;
}

Appraisal Appraiser::appraise(Tariff tariff, const std::vector<double>& thresholds) {
  Appraisal appraisal{std::move(tariff)};
  pricing_.set_prices(appraisal.tariff);
  appraisal.total_price = pricing_.total_price();
  for (const ColumnPtr& cheapest : node_.cheapest)
    appraisal.offers.push_back(
        {nullptr, cheapest->cost, std::max(cheapest->cost, thresholds[cheapest->place])});
  for (int place = 0; place < thresholds.size(); ++place) {
    Pricing::Offer& offer = appraisal.offers[place];
    if (offer.value <= offer.least) continue;
    const double cheapest = offer.least;
    offer = pricing_.find({place, bound_.radius(place), offer.value});
    offer.least = std::max(offer.least, cheapest);
  }
  bound_.raise(appraisal.proved());
  return appraisal;
}

void Appraiser::prove(Appraisal& appraisal) {
  pricing_.set_prices(appraisal.tariff);
  for (int place = 0; place < appraisal.offers.size() && !bound_.is_at_horizon(); ++place) {
    Pricing::Offer& offer = appraisal.offers[place];
    if (offer.least >= offer.value) continue;
    const Pricing::Offer better = pricing_.prove({place, bound_.radius(place), offer.value});
    offer = {better.column ? better.column : offer.column, std::max(offer.least, better.least),
             better.value};
    bound_.raise(appraisal.proved());
  }
}

void Appraiser::correct(Appraisal& appraisal, const std::vector<ColumnPtr>& columns) {
  pricing_.set_prices(appraisal.tariff);
  for (const ColumnPtr& column : columns) {
    Pricing::Offer& offer = appraisal.offers[column->place];
    offer.value =
        std::clamp(pricing_.value(*column), std::min(offer.least, offer.value), offer.value);
  }
}

std::optional<Appraisal> Appraiser::appraise(const PrecedentPtr& precedent, double to_beat) {
  // Until a pair is searched, its value is a hopeful guess.
  constexpr double a_little_more = 1.0001;
  const double widest = std::ranges::max(precedent->margins);
  Appraisal appraisal;
  for (const PricedClique& priced : precedent->tariff) appraisal.total_price += priced.price;
  std::vector<int> unknown;
  for (const ColumnPtr& cheapest : node_.cheapest) {
    const int place = cheapest->place;
    const bool is_same = cheapest->cost == precedent->costs[place];
    const double hope =
        cheapest->cost +
        a_little_more * (is_same && !node_.had_program ? precedent->margins[place] : widest);
    const std::optional<Pricing::Offer> known =
        scout_.recall(precedent, {place, bound_.radius(place), hope});
    appraisal.offers.push_back(known.value_or(Pricing::Offer{nullptr, cheapest->cost, hope}));
    if (!known) unknown.insert(is_same ? unknown.end() : unknown.begin(), place);
  }
  if (appraisal.estimate() <= to_beat) return std::nullopt;
  if (!unknown.empty()) pricing_.set_prices_of(precedent);
  for (const int place : unknown) {
    Pricing::Offer& offer = appraisal.offers[place];
    offer.value = std::min(offer.value, pricing_.value(*node_.cheapest[place]));
  }
  for (const int place : unknown) {
    if (appraisal.estimate() <= to_beat) return std::nullopt;
    Pricing::Offer& offer = appraisal.offers[place];
    if (offer.value <= offer.least) continue;

    ++searches_;
    offer = scout_.prove(precedent, {place, bound_.radius(place), offer.value * (1 + 1e-9)});
  }
  bound_.raise(appraisal.proved());
  return appraisal;
}

PrecedentPtr Appraiser::best_of(const std::vector<PrecedentPtr>& precedents) {
  PrecedentPtr best;

  for (const PrecedentPtr& precedent : precedents) {
    const double before = bound_.value();
    appraise(precedent, before);
    if (bound_.value() > before) best = precedent;
    if (searches_ >= node_.cheapest.size() * (best ? 1 : 3) || bound_.is_at_horizon()) break;
  }
  return best;
}

}  // namespace wideberth
