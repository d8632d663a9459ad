#include "engines/overlap/ways.hpp"

#include <algorithm>
#include <queue>
#include <tuple>

namespace wideberth::overlap {

Ways::Ways(const RoutingModel& model, const Sketch& sketch, const Order& order, bool counts_cost,
           Watch& watch)
    : model_(model),
      sketch_(sketch),
      order_(order),
      counts_cost_(counts_cost),
      watch_(watch),
      banned_(static_cast<int>(sketch.arcs().size())),
      out_(sketch.junction_count(), -1),
      in_(out_),
      marks_(out_) {}

void Ways::choose(int route, const Choices& choices) {
  const std::vector<Sketch::Arc>& arcs = sketch_.arcs();
  for (const int arc : forced_) out_[arcs[arc].tail] = in_[arcs[arc].head] = -1;
  route_ = route;
  forced_ = choices.forced;
  for (const int arc : forced_) out_[arcs[arc].tail] = in_[arcs[arc].head] = arc;
  banned_.clear();
  banned_.insert(choices.banned);
}

bool Ways::is_open(int arc) const {
  const auto [tail, head, edge] = sketch_.arcs()[arc];
  if (out_[tail] >= 0 || in_[head] >= 0) return out_[tail] == arc;
  const Pair ends = sketch_.ends(route_);
  return head != ends.source && tail != ends.target && !banned_.contains(arc) &&
         (in_[tail] < 0 || sketch_.arcs()[in_[tail]].tail != head) &&
         !model_.closed(route_, model_.element_of(edge));
}

void Ways::mark(int junction, int value) {
  watch_.glance();
  if (marks_[junction] < 0) marked_.push_back(junction);
  marks_[junction] = value;
}

void Ways::clear_marks() {
  for (const int junction : marked_) marks_[junction] = -1;
  const Work steps = std::ssize(marked_) / 3;
  marked_.clear();
  watch_.tick(steps);
}

std::optional<std::vector<int>> Ways::any_path() {
  const auto [source, target] = sketch_.ends(route_);
  clear_marks();
  mark(source, 0);
  for (std::size_t next = 0; next < marked_.size() && marks_[target] < 0; ++next) {
    const int tail = marked_[next];
    for (int arc = sketch_.first_arc(tail); arc < sketch_.first_arc(tail + 1); ++arc) {
      if (const int head = sketch_.arcs()[arc].head; marks_[head] < 0 && is_open(arc))
        mark(head, arc);
    }
  }
  if (marks_[target] < 0) return std::nullopt;
  std::vector<int> path;
  for (int at = target; at != source; at = sketch_.arcs()[marks_[at]].tail)
    path.push_back(marks_[at]);
  std::ranges::reverse(path);
  return path;
}

// Each junction of a path is marked with its step. An arc of it can be gone round if a later step
// can be reached from an earlier one without the path.
std::optional<std::vector<int>> Ways::unavoidable() {
  const std::optional<std::vector<int>> path = any_path();
  if (!path) return std::nullopt;
  clear_marks();
  mark(sketch_.ends(route_).source, 0);
  for (int step = 0; step < path->size(); ++step)
    mark(sketch_.arcs()[(*path)[step]].head, step + 1);
  std::vector<int> found;
  std::vector<int> due;
  narrows_ = {sketch_.ends(route_).target};
  int furthest = 0;
  for (int step = 0; step < path->size() && furthest < path->size(); ++step) {
    const int own = (*path)[step];
    due = {sketch_.arcs()[own].tail};
    if (furthest <= step) narrows_.push_back(due[0]);
    while (!due.empty()) {
      const int tail = due.back();
      due.pop_back();
      for (int arc = sketch_.first_arc(tail); arc < sketch_.first_arc(tail + 1); ++arc) {
        const int head = sketch_.arcs()[arc].head;
        if (arc == own || (marks_[head] >= 0 && marks_[head] <= furthest) || !is_open(arc))
          continue;
        furthest = std::max(furthest, marks_[head]);
        if (marks_[head] >= 0) continue;
        mark(head, 0);
        due.push_back(head);
      }
    }
    if (furthest <= step && !is_forced(own)) found.push_back(own);
  }
  return found;
}

// Overlaps that are all but equal tie, so a junction can get a better label after it has left the
// queue. It is then gone through again.
bool Ways::extend(Way& way, int from, int to, const Toll& toll) {
  using Queued = std::tuple<double, int, double, int>;
  std::priority_queue<Queued, std::vector<Queued>, std::greater<>> queue;
  const auto reach = [&](int junction, const Label& label) {
    if (marks_[junction] >= 0 && !order_.less(label.score, labels_[marks_[junction]].score, 0))
      return;
    const double rest =
        counts_cost_ ? model_.least_cost(sketch_.node(junction), sketch_.node(to)) : 0;
    mark(junction, static_cast<int>(labels_.size()));
    queue.emplace(label.score.overlap, label.score.nodes, label.score.cost + rest, labels_.size());
    labels_.push_back(label);
  };
  clear_marks();
  labels_.clear();
  for (reach(from, {way.score, -1, -1}); !queue.empty();) {
    const auto [overlap, nodes, estimate, index] = queue.top();
    queue.pop();
    const Label label = labels_[index];
    const int tail = label.arc < 0 ? from : sketch_.arcs()[label.arc].head;
    if (marks_[to] >= 0) {
      const Score& known = labels_[marks_[to]].score;
      if (order_.overlaps_less(known, label.score)) break;
      if (!order_.less({overlap, nodes, estimate}, known, 0)) continue;
    }
    if (marks_[tail] != index) continue;
    watch_.tick();
    for (int arc = sketch_.first_arc(tail); arc < sketch_.first_arc(tail + 1); ++arc) {
      if (is_open(arc))
        reach(sketch_.arcs()[arc].head, {label.score + toll(sketch_.arcs()[arc]), arc, index});
    }
  }
  if (marks_[to] < 0) return false;
  way.score = labels_[marks_[to]].score;
  const auto before = std::ssize(way.arcs);
  for (int index = marks_[to]; labels_[index].arc >= 0; index = labels_[index].before)
    way.arcs.push_back(labels_[index].arc);
  std::reverse(way.arcs.begin() + before, way.arcs.end());
  return true;
}

std::optional<Ways::Way> Ways::best(Score start, const Toll& toll) {
  const auto [source, target] = sketch_.ends(route_);
  Way way{start, {}};
  if (!extend(way, source, target, toll)) return std::nullopt;
  clear_marks();
  for (const int arc : way.arcs) mark(sketch_.arcs()[arc].tail, arc);
  const auto missed =
      std::ranges::find_if(forced_, [&](int arc) { return marks_[sketch_.arcs()[arc].tail] < 0; });
  if (missed == forced_.end()) return way;
  const int via = sketch_.arcs()[*missed].head;
  way = {start, {}};
  if (!extend(way, source, via, toll) || !extend(way, via, target, toll)) return std::nullopt;
  return way;
}

}  // namespace wideberth::overlap
