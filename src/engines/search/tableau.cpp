#include "engines/search/tableau.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace wideberth {
namespace {

constexpr double least_pivot = 1e-7;
constexpr double negligible = 1e-10;
constexpr int block = 4;

/// These programs are very degenerate. A different nudge to each limit and cost prevents cycling.
double nudge(int index) { return 1e-8 * (1 + std::fmod(0.6180339887 * index, 1.0)); }

/// In whole blocks, which the compiler turns into vector instructions.
void subtract_multiple(double* __restrict line, const double* __restrict other, double factor,
                       int count) {
  for (int start = 0; start < count; start += block) {
    for (int i = 0; i < block; ++i) line[start + i] -= factor * other[start + i];
  }
}

}  // namespace

void Tableau::reset(int equations) {
  equations_ = equations;
  stride_ = 64;
  entries_.clear();
  levels_.clear();
  reduced_costs_.assign(stride_, 0);
  signs_.clear();
  basic_.clear();
  nonbasic_.clear();
  of_column_.clear();
  of_slack_.clear();
  for (int row = 0; row < equations; ++row) add_line(1);
}

double* Tableau::add_line(double level) {
  of_slack_.push_back({line_count(), true});
  basic_.push_back({line_count(), true});
  levels_.push_back(level);
  signs_.push_back(1);
  entries_.resize(entries_.size() + stride_);
  return line(line_count() - 1);
}

void Tableau::widen(int places) {
  if (places <= stride_) return;
  const int old_stride = std::exchange(stride_, (places / block + 16) * block);
  const std::vector<double> old = entries_;
  entries_.assign(static_cast<std::size_t>(stride_) * line_count(), 0);
  for (int i = 0; i < line_count(); ++i) std::copy_n(&old[i * old_stride], old_stride, line(i));
  reduced_costs_.resize(stride_);
}

void Tableau::add_rows(const SparseVectors& rows) {
  for (int row = 0; row < rows.size(); ++row) {
    double* entries = add_line(1 + nudge(line_count()));
    for (int at = rows.starts[row]; at < rows.starts[row + 1]; ++at) {
      const auto [index, is_basic] = of_column_[rows.indices[at]];
      if (is_basic) {
        subtract_multiple(entries, line(index), rows.values[at], place_count());
        levels_.back() -= rows.values[at] * levels_[index];
      } else {
        entries[index] += rows.values[at];
      }
    }
  }
}

void Tableau::add_columns(const SparseVectors& columns) {
  widen(place_count() + columns.size());
  for (int column = 0; column < columns.size(); ++column) {
    const int place = place_count();
    of_column_.push_back({place, false});
    nonbasic_.push_back({place, false});
    // The slacks' columns hold the inverse of the basis.
    for (int at = columns.starts[column]; at < columns.starts[column + 1]; ++at) {
      const auto [index, is_basic] = of_slack_[columns.indices[at]];
      const double value = columns.values[at] * signs_[columns.indices[at]];
      if (is_basic) {
        line(index)[place] += value;
        continue;
      }
      for (int i = 0; i < line_count(); ++i) line(i)[place] += value * line(i)[index];
    }
  }
}

double Tableau::cost(Variable v) const {
  if (!v.is_slack) return costs_->columns[v.index] + nudge(v.index);
  if (is_fixed(v)) return 0;
  const PriceRange range = costs_->rows[v.index - equations_];
  return signs_[v.index] > 0 ? -range.least : range.most;
}

double Tableau::kink(Variable v) const {
  if (!v.is_slack || is_fixed(v)) return std::numeric_limits<double>::infinity();
  const PriceRange range = costs_->rows[v.index - equations_];
  return range.most - range.least;
}

void Tableau::pivot(int leaving, int entering) {
  double* source = line(leaving);
  const double inverse = 1 / std::exchange(source[entering], 1);
  for (int place = 0; place < place_count(); ++place) source[place] *= inverse;
  levels_[leaving] *= inverse;
  for (int i = 0; i < line_count(); ++i) {
    if (i == leaving) continue;
    const double factor = std::exchange(line(i)[entering], 0);
    if (std::abs(factor) < 1e-13) continue;
    subtract_multiple(line(i), source, factor, place_count());
    levels_[i] -= factor * levels_[leaving];
  }
  subtract_multiple(reduced_costs_.data(), source, std::exchange(reduced_costs_[entering], 0),
                    place_count());
  std::swap(basic_[leaving], nonbasic_[entering]);
  position(basic_[leaving]) = {leaving, true};
  position(nonbasic_[entering]) = {entering, false};
}

void Tableau::flip_line(int index) {
  double* entries = line(index);
  subtract_multiple(reduced_costs_.data(), entries, -kink(basic_[index]), place_count());
  for (int place = 0; place < place_count(); ++place) entries[place] = -entries[place];
  levels_[index] = -levels_[index];
  signs_[basic_[index].index] *= -1;
}

void Tableau::flip_place(int place) {
  for (int i = 0; i < line_count(); ++i) line(i)[place] *= -1;
  reduced_costs_[place] = kink(nonbasic_[place]) - reduced_costs_[place];
  signs_[nonbasic_[place].index] *= -1;
}

/// Gives each equation its first column, and lets the other rows be exceeded.
bool Tableau::make_feasible() {
  for (int i = 0; i < equations_; ++i) {
    if (!is_fixed(basic_[i])) continue;
    const double* entries = line(i);
    const auto first = std::find(entries, entries + place_count(), 1) - entries;
    if (first == place_count()) return false;
    pivot(i, static_cast<int>(first));
  }
  for (int place = 0; place < place_count(); ++place)
    reduced_costs_[place] = cost(nonbasic_[place]);
  for (int i = 0; i < line_count(); ++i) {
    if (const double factor = cost(basic_[i]); factor != 0)
      subtract_multiple(reduced_costs_.data(), line(i), factor, place_count());
    if (levels_[i] < 0 && basic_[i].is_slack) flip_line(i);
  }
  return true;
}

/// -1 at the optimum.
int Tableau::choose_entering() {
  int best = -1;
  double steepest = -10 * negligible;
  for (int place = 0; place < place_count(); ++place) {
    const double slope =
        std::min(reduced_costs_[place], kink(nonbasic_[place]) - reduced_costs_[place]);
    if (slope < steepest && !is_fixed(nonbasic_[place])) {
      best = place;
      steepest = slope;
    }
  }
  if (best >= 0 && steepest != reduced_costs_[best]) flip_place(best);
  return best;
}

/// A slack that reaches zero is flipped and passed, for as long as the objective still falls.
int Tableau::choose_leaving(int entering) {
  stops_.clear();
  for (int i = 0; i < line_count(); ++i) {
    const double entry = line(i)[entering];
    // Adding to the level favours the larger pivot among near ties.
    if (entry >= least_pivot) stops_.emplace_back((std::max(0.0, levels_[i]) + 1e-12) / entry, i);
  }
  while (!stops_.empty()) {
    const auto nearest = std::ranges::min_element(stops_);
    const int i = nearest->second;
    if (reduced_costs_[entering] + kink(basic_[i]) * line(i)[entering] > -10 * negligible) return i;
    flip_line(i);
    stops_.erase(nearest);
  }
  return -1;
}

bool Tableau::solve(const LinearCosts& costs, LinearSolution& solution) {
  costs_ = &costs;
  if (!make_feasible()) return false;
  solution.pivots = 0;
  for (int entering; (entering = choose_entering()) >= 0; ++solution.pivots) {
    const int leaving = choose_leaving(entering);
    if (leaving < 0 || solution.pivots > 200 + 20 * line_count()) return false;
    pivot(leaving, entering);
  }
  read(solution);
  return std::ranges::all_of(levels_, [](double level) { return level > -1e-6; });
}

void Tableau::read(LinearSolution& solution) const {
  const auto level = [&](Position at) { return at.is_basic ? levels_[at.index] : 0; };
  const auto reduced = [&](Position at) { return at.is_basic ? 0 : reduced_costs_[at.index]; };
  solution.values.resize(of_column_.size());
  solution.reduced_costs.resize(of_column_.size());
  solution.slacks.resize(of_slack_.size());
  solution.duals.resize(of_slack_.size());
  std::ranges::transform(of_column_, solution.values.begin(), level);
  std::ranges::transform(of_column_, solution.reduced_costs.begin(), reduced);
  for (int row = 0; row < line_count(); ++row) {
    solution.slacks[row] = signs_[row] * level(of_slack_[row]);
    solution.duals[row] = signs_[row] * (cost({row, true}) - reduced(of_slack_[row]));
  }
}

}  // namespace wideberth
