#include "engines/search/master.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace wideberth {

// The overload is variable 0, so column p is variable p + 1. The cliques' rows follow the pairs'.

Master::Master(const Subproblem& problem, const TreeNode& node, LinearProgram& program,
               ElementSet& scratch, double typical_cost)
    : problem_(problem),
      node_(node),
      program_(program),
      scratch_(scratch),
      cost_scale_(1000 / typical_cost) {
  program_.reset(problem.size());
  SparseVectors overload;
  overload.close();
  program_.add_columns(overload, std::array{0.0});
}

double Master::scaled(double cost) const { return std::min(cost * cost_scale_, 1e10); }

/// Of a column that touches the clique.
double Master::entry(const Column& column, const Patch& clique) const {
  const Bits fixed = node_.restrictions[column.place].course.fixed();
  return (fixed & clique.telling) == 0 ? 1 : visits(column, clique, fixed);
}

bool Master::scratch_holds_any(const std::vector<Element>& elements) const {
  return std::ranges::any_of(elements, [&](Element element) { return scratch_.contains(element); });
}

int Master::add(const std::vector<ColumnPtr>& columns) {
  SparseVectors batch;
  std::vector<double> costs;
  for (const ColumnPtr& column : columns) {
    const auto is_same = [&](const ColumnPtr& old) {
      return old->place == column->place && old->cost == column->cost && old->walk == column->walk;
    };
    if (std::ranges::any_of(columns_, is_same)) continue;
    scratch_.clear();
    scratch_.insert(column->walk);
    batch.add(column->place, 1);
    for (int row = 0; row < rows_.size(); ++row) {
      if (scratch_holds_any(rows_[row]->members) &&
          rows_[row]->binds(problem_.pairs[column->place])) {
        batch.add(problem_.size() + row, entry(*column, *rows_[row]));
      }
    }
    batch.close();
    costs.push_back(scaled(column->cost));
    columns_.push_back(column);
  }
  if (batch.size() > 0) program_.add_columns(batch, costs);
  return batch.size();
}

int Master::add(const std::vector<CliquePtr>& rows) {
  SparseVectors batch;
  for (const CliquePtr& clique : rows) {
    const auto is_same = [&](const CliquePtr& old) {
      return old->members == clique->members && old->exempt == clique->exempt;
    };
    if (std::ranges::any_of(rows_, is_same)) continue;
    scratch_.clear();
    scratch_.insert(clique->members);
    batch.add(0, -1);
    for (int i = 0; i < columns_.size(); ++i) {
      const Column& column = *columns_[i];
      if (scratch_holds_any(column.walk) && clique->binds(problem_.pairs[column.place])) {
        batch.add(i + 1, entry(column, *clique));
      }
    }
    batch.close();
    rows_.push_back(clique);
    centre_.push_back(0);
  }
  if (batch.size() > 0) program_.add_rows(batch);
  return batch.size();
}

void Master::set_centre(const Tariff& centre) {
  std::ranges::fill(centre_, 0);
  for (const auto& [clique, price] : centre) {
    const auto row = std::ranges::find(rows_, clique) - rows_.begin();
    if (row < rows_.size() || add({clique}) == 1) centre_[row] = price;
  }
}

bool Master::solve(double step) {
  step_ = step;
  std::vector<PriceRange> ranges;
  ranges.reserve(centre_.size());
  for (const double price : centre_)
    ranges.push_back({scaled(std::max(0.0, price - step)), scaled(price + step)});
  return solve_with(1, std::move(ranges));
}

bool Master::solve_for_overload() {
  return solve_with(0, std::vector<PriceRange>(rows_.size(), {0, 2}));
}

bool Master::solve_with(double cost_weight, std::vector<PriceRange> ranges) {
  price_scale_ = cost_weight > 0 ? cost_scale_ : 1;
  // Where cost counts, it is cheaper to exceed every row than to use the overload.
  std::vector<double> costs{1};
  for (const PriceRange range : ranges) costs[0] += cost_weight * range.most;
  for (const ColumnPtr& column : columns_) costs.push_back(cost_weight * scaled(column->cost));
  program_.set_costs(std::move(costs));
  program_.set_ranges(std::move(ranges));
  const bool solved = program_.solve();
  work_ += 100 +
           static_cast<Work>(program_.solution().pivots + 5) * rows_.size() * columns_.size() / 300;
  return solved;
}

std::vector<CliquePtr> Master::exceeded_rows() const {
  std::vector<CliquePtr> exceeded;
  for (int row = 0; row < rows_.size(); ++row) {
    if (slack(row) < -1e-6) exceeded.push_back(rows_[row]);
  }
  return exceeded;
}

bool Master::is_overloaded() const { return !exceeded_rows().empty(); }

bool Master::is_confined() const {
  for (int row = 0; row < rows_.size(); ++row) {
    if (slack(row) > 1e-6 && centre_[row] > step_) return true;
  }
  return is_overloaded();
}

std::vector<double> Master::thresholds(double tolerance) const {
  std::vector<double> values(problem_.size());
  for (int place = 0; place < problem_.size(); ++place)
    values[place] = program_.solution().duals[place] / price_scale_ - tolerance;
  return values;
}

std::vector<Share> Master::support() const {
  std::vector<Share> shares;
  for (int i = 0; i < columns_.size(); ++i) {
    if (const double weight = program_.solution().values[i + 1]; weight > 1e-6) {
      shares.push_back({columns_[i], weight});
    }
  }
  std::ranges::stable_sort(shares, std::greater<>(), &Share::weight);
  return shares;
}

double Master::price(int row) const {
  // The solver may return a price just below zero, on which the search for columns would be wrong.
  const double dual = -program_.solution().duals[problem_.size() + row];
  return dual > 1e-7 ? dual / price_scale_ : 0;
}

Tariff Master::tariff() const {
  Tariff priced;
  for (int row = 0; row < rows_.size(); ++row) {
    if (price(row) > 0) priced.push_back({rows_[row], price(row)});
  }
  return priced;
}

std::vector<ColumnPtr> Master::useful_columns() const {
  std::vector<int> order(columns_.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int i) {
    return program_.solution().reduced_costs[i + 1] - program_.solution().values[i + 1];
  });
  order.resize(std::min<std::size_t>(order.size(), support().size() + 5 * problem_.size()));
  std::vector<ColumnPtr> useful;
  useful.reserve(order.size());
  for (const int i : order) useful.push_back(columns_[i]);
  return useful;
}

std::vector<CliquePtr> Master::useful_rows() const {
  std::vector<CliquePtr> useful;
  for (int row = 0; row < rows_.size(); ++row) {
    const bool is_half_full = slack(row) < 0.5;
    if (is_half_full) useful.push_back(rows_[row]);
  }
  return useful;
}

}  // namespace wideberth
