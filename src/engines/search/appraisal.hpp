#pragma once

#include <optional>
#include <vector>

#include "engines/search/node_bound.hpp"
#include "engines/search/scout.hpp"

namespace wideberth {

/// What a tariff is worth at one node, by Lagrange's argument: a solution costs at least the sum of
/// its routes' values less the sum of all prices. That holds wherever the tariff came from.
struct Appraisal {
  Tariff tariff;
  /// For each pair.
  std::vector<Pricing::Offer> offers;
  double total_price = 0;

  /// The bound, if no walk is better than those that were found.
  [[nodiscard]] double estimate() const { return sum(&Pricing::Offer::value); }
  [[nodiscard]] double proved() const { return sum(&Pricing::Offer::least); }
  [[nodiscard]] std::vector<ColumnPtr> columns() const;

 private:
  [[nodiscard]] double sum(double Pricing::Offer::*part) const;
};

/// Tries tariffs on a node whose cheapest walks are known, and raises its bound by each.
class Appraiser {
 public:
  Appraiser(const TreeNode& node, NodeBound& bound, Pricing& pricing, Scout& scout)
      : node_(node), bound_(bound), pricing_(pricing), scout_(scout) {}

  /// Looks for each pair's walks below its threshold.
  Appraisal appraise(Tariff tariff, const std::vector<double>& thresholds);
  /// Closes the gap between what is estimated and what is proved, as far as it can.
  void prove(Appraisal& appraisal);

  /// Lowers the estimate where one of these is better than the walk that was found.
  void correct(Appraisal& appraisal, const std::vector<ColumnPtr>& columns);

  /// All of it is proved, and its tariff is left empty. Nothing if it cannot be worth more than
  /// `to_beat`.
  std::optional<Appraisal> appraise(const PrecedentPtr& precedent, double to_beat);
  /// The precedent that is worth most here, if that is more than the node's bound.
  PrecedentPtr best_of(const std::vector<PrecedentPtr>& precedents);

 private:
  const TreeNode& node_;
  NodeBound& bound_;
  Pricing& pricing_;
  Scout& scout_;
  /// Under precedents, so far.
  std::size_t searches_ = 0;
};

}  // namespace wideberth
