#pragma once

#include <vector>

#include "engines/search/cover_cache.hpp"
#include "engines/search/label_search.hpp"
#include "engines/search/prices.hpp"
#include "engines/search/subproblem.hpp"

namespace wideberth {

/// What pricing needs whatever the subproblem. For one thread.
struct PricingSpace {
  explicit PricingSpace(int element_count) : prices(element_count), blocked(element_count) {}

  Prices prices;
  Tolls tolls;
  ElementSet blocked;
  LabelSearch labels;
};

/// Finds columns that keep to the restrictions of one node of the tree.
class Pricing {
 public:
  /// No solution of interest, in this node or any later one, costs `ceiling`.
  Pricing(const Subproblem& problem, const TreeNode& node, CoverCache& covers, PricingSpace& space,
          double ceiling, const Deadline& deadline);

  /// The cheapest column that costs less than `radius` and passes nothing in `shun`, or null. This
  /// and the next drop the prices.
  ColumnPtr cheapest(int place, double radius, std::span<const Element> shun = {});
  /// On any course, leaving out the cliques to avoid.
  ColumnPtr cheapest_on(const Course& course, int place, double radius);

  /// It must last while the prices are in use.
  void set_prices(const Tariff& tariff);
  void set_prices_of(const PrecedentPtr& precedent);
  double value(const Column& column);
  [[nodiscard]] double total_price() const { return space_.prices.total(); }

  struct Request {
    int place;
    double radius;
    double threshold;
    /// 1, or 0 to look at prices alone.
    double cost_weight = 1;
  };
  struct Offer {
    /// Its value is below the threshold. May be null even if there is such a column.
    ColumnPtr column;
    /// Proved: no column within the radius has a lower value.
    double least;
    /// Of the column, or else the threshold.
    double value;
  };
  Offer find(const Request& request);
  /// Slower, but its `least` is exact unless there are too many labels.
  Offer prove(const Request& request);
  /// On any course, leaving out the cliques to avoid.
  Offer prove_on(const Course& course, const Request& request);

  [[nodiscard]] Work work() const { return space_.labels.work() - labels_before_; }

 private:
  [[nodiscard]] double useful_radius(const Request& request) const;
  Cover& cover_of(int place);
  void block(int place, std::span<const Element> shun);
  Offer search(const Request& request, Cover& cover);
  ColumnPtr search_cheapest(int place, Cover& cover, double radius);
  LabelSearch::Query query(const Request& request, Cover& cover, double radius);
  ColumnPtr column(int place, Walk walk);

  const Subproblem& problem_;
  const TreeNode& node_;
  /// Whose prices are set, if those of a precedent.
  PrecedentPtr priced_by_;
  CoverCache& covers_;
  PricingSpace& space_;
  /// For each pair, a cost that its route reaches in no solution of interest.
  std::vector<double> limits_;
  Watch watch_;
  Work labels_before_ = space_.labels.work();
};

}  // namespace wideberth
