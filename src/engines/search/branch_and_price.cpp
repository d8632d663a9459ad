#include "engines/search/branch_and_price.hpp"

#include <algorithm>
#include <utility>

namespace wideberth {

namespace {

constexpr int nodes_without_program = 10;

}  // namespace

BranchAndPrice::BranchAndPrice(Subproblem problem, Router& router, SearchSpaces& spaces,
                               double floor, bool any)
    : problem_(std::move(problem)),
      lines_(problem_),
      experience_(problem_.size()),
      router_(router),
      spaces_(spaces),
      covers_(router.workers()),
      floor_(floor),
      any_(any),
      // Routes share no edge, so no solution costs this much.
      ceiling_(1.01 * problem_.model.total_cost() + 1e-100) {
  push({.restrictions = std::vector<Restriction>(problem_.size()),
        .cheapest = std::vector<ColumnPtr>(problem_.size()),
        .bound = floor});
}

void BranchAndPrice::lower_cutoff(double cost) {
  if (cost >= cutoff_) return;
  cutoff_ = cost;
  ceiling_ = std::min(ceiling_, any_ ? 0 : ceiling_below(cost, problem_.model));
  std::erase_if(open_, [&](const Open& open) { return open.node.bound >= ceiling_; });
  std::make_heap(open_.begin(), open_.end());
}

double BranchAndPrice::bound() const {
  if (any_ && cutoff_ < infinity) return floor_;
  if (finished()) return cutoff_;
  return open_.empty() ? stuck_bound_ : std::min(stuck_bound_, open_.front().node.bound);
}

void BranchAndPrice::push(TreeNode node) {
  if (node.bound >= ceiling_) return;
  open_.push_back({std::move(node), created_++});
  std::push_heap(open_.begin(), open_.end());
}

std::vector<TreeNode> BranchAndPrice::next_batch() {
  // A wide batch keeps threads busy, but solves nodes that an earlier one would have made needless.
  const std::int64_t width = std::clamp<std::int64_t>(solved_ / 8, 1, 128);
  std::vector<TreeNode> batch;
  while (!open_.empty() && batch.size() < width) {
    std::pop_heap(open_.begin(), open_.end());
    batch.push_back(std::move(open_.back().node));
    open_.pop_back();
  }
  return batch;
}

void BranchAndPrice::absorb(Verdict verdict) {
  ++solved_;
  experience_.learn(std::move(verdict.lessons));
  if (!verdict.sketch.empty()) sketch_ = std::move(verdict.sketch);
  waiting_ = waiting_ || verdict.postponed;
  if (verdict.solution && verdict.solution->cost < ceiling_) {
    best_ = std::move(verdict.solution);
    lower_cutoff(best_->cost);
  }
  for (TreeNode& child : verdict.children) {
    if (verdict.abandoned) {
      stuck_bound_ = std::min(stuck_bound_, child.bound);
    } else {
      push(std::move(child));
    }
  }
}

Work BranchAndPrice::run(Work budget, Program program) {
  Work work = 0;
  waiting_ = false;
  while (!open_.empty() && !waiting_ && work < budget && !router_.deadline().expired()) {
    std::vector<TreeNode> batch = next_batch();
    std::vector<Verdict> verdicts(batch.size());
    const Aims aims{ceiling_, any_, solved_ < nodes_without_program ? Program::Skip : program};
    router_.workers().for_each(static_cast<int>(batch.size()), [&](int i) {
      verdicts[i] =
          NodeSolver(problem_, lines_, experience_, std::move(batch[i]), aims,
                     spaces_.get(problem_.model), covers_.get(problem_, lines_), router_.deadline())
              .solve();
    });
    for (Verdict& verdict : verdicts) {
      work += verdict.work;
      absorb(std::move(verdict));
    }
  }
  // Thousands of small searches may be waiting for their next turn.
  const bool is_one_of_many = problem_.model.pair_count() > 4 * problem_.size();
  const bool makes_room = solved_ < 200 || CoverCache::is_crowded();
  if (open_.empty() || (is_one_of_many && makes_room)) covers_.clear();
  return work;
}

}  // namespace wideberth
