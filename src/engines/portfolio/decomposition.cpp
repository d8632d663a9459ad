#include "engines/portfolio/decomposition.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "routing/clusters.hpp"
#include "routing/collisions.hpp"

namespace wideberth {
namespace {

Layout part_of(const Layout& layout, const std::vector<int>& pairs) {
  Layout part;
  part.reserve(pairs.size());
  for (const int pair : pairs) part.push_back(layout[pair]);
  return part;
}

/// So large a cluster nearly always goes on to meet the rest, and its long search would then start
/// again.
bool is_nearly_all(std::size_t size, std::size_t pair_count) {
  return size >= 8 && 10 * size >= 7 * pair_count;
}

}  // namespace

Decomposition::Decomposition(Router& router, SearchSpaces& spaces,
                             const std::vector<Cluster>& clusters, Layout start, bool any)
    : router_(router), spaces_(spaces), any_(any), layout_(std::move(start)) {
  tasks_.reserve(clusters.size());
  for (const Cluster& cluster : clusters) tasks_.push_back({cluster});
}

double Decomposition::bound() const {
  double sum = 0;
  for (const Task& task : tasks_) sum += task.bound;
  return sum;
}

bool Decomposition::is_optimal() const {
  return valid_ && std::ranges::none_of(tasks_, [](const Task& t) { return t.search != nullptr; });
}

bool Decomposition::is_exhausted() const {
  const auto is_stuck = [](const Task& task) { return task.search && task.search->is_stuck(); };
  const auto can_go_on = [](const Task& task) { return task.search && !task.search->is_stuck(); };
  return std::ranges::any_of(tasks_, is_stuck) && std::ranges::none_of(tasks_, can_go_on);
}

bool Decomposition::is_waiting() const {
  return std::ranges::any_of(tasks_,
                             [](const Task& t) { return t.search && t.search->is_waiting(); });
}

std::optional<Layout> Decomposition::take_sketch() {
  std::optional<Layout> sketch;
  for (const Task& task : tasks_) {
    if (!task.search) continue;
    for (const ColumnPtr& column : task.search->take_sketch()) {
      if (!sketch) sketch = layout_;
      const int pair = task.pairs[column->place];
      (*sketch)[pair] = router_.lay(pair, without_loops(column->walk));
    }
  }
  return sketch;
}

void Decomposition::reopen_colliding(int largest) {
  // The routes of a cluster that is still being solved may yet move.
  std::vector<int> task_of(layout_.size());
  for (int i = 0; i < tasks_.size(); ++i) {
    for (const int pair : tasks_[i].pairs) task_of[pair] = tasks_[i].search ? -1 : i;
  }
  const std::vector<std::pair<int, int>> colliding = collisions(router_.model(), layout_);
  valid_ = colliding.empty();
  std::vector<std::vector<int>> merged = merge_colliding(task_of, colliding, largest);
  const auto is_large = [&](const std::vector<int>& pairs) {
    return is_nearly_all(pairs.size(), layout_.size());
  };
  if (largest >= layout_.size() && std::ranges::count(task_of, -1) == 0 &&
      std::ranges::any_of(merged, is_large)) {
    merged.assign(1, std::vector<int>(layout_.size()));
    std::iota(merged[0].begin(), merged[0].end(), 0);
  }
  for (const std::vector<int>& pairs : merged) {
    double bound = 0;
    for (const int pair : pairs) bound += std::exchange(tasks_[task_of[pair]], {}).bound;
    tasks_[task_of[pairs[0]]] = {
        {pairs, bound},
        std::make_unique<BranchAndPrice>(Subproblem{router_.model(), pairs}, router_, spaces_,
                                         bound, any_)};
  }
  std::erase_if(tasks_, [](const Task& task) { return task.pairs.empty(); });
}

void Decomposition::work_on(Task& task, const Turn& turn, double slack) {
  BranchAndPrice& search = *task.search;
  if (turn.incumbent != nullptr) {
    const Layout known = part_of(turn.incumbent->layout(), task.pairs);
    if (cost_of(known) < task.cost) {
      task.cost = cost_of(known);
      for (const LaidRoutePtr& route : known) layout_[route->pair()] = route;
      search.lower_cutoff(task.cost);
    }
  }
  search.lower_cutoff(task.bound + slack);
  task.spent += search.run(turn.budget - task.spent, turn.program);
  task.bound = std::max(task.bound, search.bound());
  if (const std::optional<Solution>& best = search.best(); best && best->cost < task.cost) {
    task.cost = best->cost;
    task.has_news = true;
    for (std::size_t i = 0; i < task.pairs.size(); ++i) {
      layout_[task.pairs[i]] = router_.lay(task.pairs[i], best->walks[i]);
    }
  }
}

Work Decomposition::advance(const Turn& turn) {
  Work work = 0;
  for (;;) {
    reopen_colliding(turn.largest);
    std::vector<Task*> due;
    for (Task& task : tasks_) {
      if (task.search && !task.search->is_stuck() && task.spent < turn.budget) due.push_back(&task);
    }
    const double slack = turn.cutoff - bound();
    if (due.empty() || slack <= 0 || router_.deadline().expired()) return work;

    // The largest go first, so that no thread is left with one at the end.
    std::ranges::stable_sort(due, std::greater<>(), [](Task* task) { return task->pairs.size(); });
    for (const Task* task : due) work -= task->spent;
    router_.workers().for_each(static_cast<int>(due.size()),
                               [&](int i) { work_on(*due[i], turn, slack); });
    for (Task* task : due) {
      work += task->spent;
      if (std::exchange(task->has_news, false) && turn.incumbent != nullptr) {
        turn.incumbent->try_set(part_of(layout_, task->pairs));
      }
      if (!task->search->finished()) continue;
      if (task->cost == infinity || (!any_ && task->cost > task->search->bound())) {
        impossible_ = task->pairs;
        return work;
      }
      task->search.reset();
    }
    if (is_waiting()) {
      reopen_colliding(turn.largest);
      return work;
    }
  }
}

}  // namespace wideberth
