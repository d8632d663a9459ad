#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "engines/search/experience.hpp"
#include "engines/search/pricing.hpp"

namespace wideberth {

/// Pricing that asks the experience first, and notes what it had to search for. It works under the
/// tariff of a precedent, or with null under none, and may change the prices that are set.
class Scout {
 public:
  Scout(const TreeNode& node, const Experience& experience, Pricing& pricing)
      : node_(node), experience_(experience), pricing_(pricing) {}

  /// These two are as in `Pricing`.
  ColumnPtr cheapest(int place, double radius);
  Pricing::Offer prove(const PrecedentPtr& precedent, const Pricing::Request& request);
  /// As `prove`, but only if that needs no search.
  std::optional<Pricing::Offer> recall(const PrecedentPtr& precedent,
                                       const Pricing::Request& request);
  /// The least value on any course, leaving out the cliques to avoid. Exact if it is below the
  /// threshold.
  double least_on(const PrecedentPtr& precedent, const Course& course,
                  const Pricing::Request& request);

  std::vector<std::pair<PrecedentPtr, Sighting>> take_sightings() { return std::move(sightings_); }
  [[nodiscard]] Work work() const { return work_; }

 private:
  Sighting look_up(const PrecedentPtr& precedent, const Course& course,
                   const Pricing::Request& request);
  Sighting sight(const PrecedentPtr& precedent, const Course& course,
                 const Pricing::Request& request);
  [[nodiscard]] std::optional<Pricing::Offer> offer_from(const Sighting& sighting,
                                                         double radius) const;

  const TreeNode& node_;
  const Experience& experience_;
  Pricing& pricing_;
  std::vector<std::pair<PrecedentPtr, Sighting>> sightings_;
  Work work_ = 0;
};

}  // namespace wideberth
