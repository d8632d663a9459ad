#include "rules/patch.hpp"

#include <algorithm>
#include <utility>

#include "network/prepared_network.hpp"
#include "rules/winding.hpp"

namespace wideberth {
namespace {

/// Places the edges of a clique among the lines of pairs. Ways between them that stay in their
/// convex hull all cross a line alike, unless the hull holds an end of it.
class PatchPlacer {
 public:
  PatchPlacer(const Interference& interference, Patch& patch)
      : interference_(interference),
        drawing_(prepared(interference.problem().network()).drawing()),
        patch_(patch) {
    for (const Element member : patch.members) {
      const Edge& edge = interference.problem().network().edges()[interference.edge_of(member)];
      ends_.push_back(std::min(edge.source, edge.target));
    }
    centre_ = drawing_.embedded(ends_.front());
    for (const Element member : patch.members)
      for_each_vertex(
          member, [&](Vec3 vertex) { radius_ = std::max(radius_, 1.01 * norm(vertex - centre_)); });
  }

  /// Returns whether the line tells visits apart.
  bool place(Pair line, Bits flag) {
    if (is_clear_of(line)) return true;
    // No other route touches what is close to a terminal.
    std::vector<int> usable;
    for (int i = 0; i < ends_.size(); ++i) {
      if (!is_shaded(patch_.members[i], line.source) && !is_shaded(patch_.members[i], line.target))
        usable.push_back(i);
    }
    if (!lie_to_one_side(usable, line.source) || !lie_to_one_side(usable, line.target))
      return false;
    for (const int i : usable) {
      if (piece_crossing(drawing_, {ends_[usable.front()], ends_[i], -1}, line.source,
                         line.target) != 0)
        patch_.offsets[i] |= flag;
    }
    return true;
  }

 private:
  template <typename Visit>
  void for_each_vertex(Element member, Visit&& visit) const {
    const EdgeId edge = interference_.edge_of(member);
    for (int piece = drawing_.first_piece(edge); piece < drawing_.first_piece(edge + 1); ++piece) {
      visit(drawing_.embedded(drawing_.pieces()[piece].from));
      visit(drawing_.embedded(drawing_.pieces()[piece].to));
    }
  }

  [[nodiscard]] Vec3 up_at(Vec3 point) const {
    return drawing_.surface().is_globe() ? (1 / norm(point)) * point : Vec3{0, 0, 1};
  }
  [[nodiscard]] bool is_near(NodeId terminal) const {
    return norm(drawing_.embedded(terminal) - centre_) <= radius_;
  }

  [[nodiscard]] bool is_clear_of(Pair line) const {
    const Vec3 source = drawing_.embedded(line.source);
    const Vec3 across = cross(up_at(source), drawing_.embedded(line.target) - source);
    return std::abs(dot(across, centre_ - source)) > radius_ * norm(across);
  }

  [[nodiscard]] bool is_shaded(Element member, NodeId terminal) const {
    return is_near(terminal) && interference_.conflict(member, terminal, interference_.no_waiver());
  }

  [[nodiscard]] bool lie_to_one_side(const std::vector<int>& members, NodeId terminal) const {
    if (!is_near(terminal)) return true;
    const Vec3 origin = drawing_.embedded(terminal);
    const Vec3 up = up_at(origin);
    const auto bearing = [&](Vec3 vertex) {
      const Vec3 level = cross(up, vertex - origin);
      return (1 / norm(level)) * level;
    };
    Vec3 mean;
    for (const int i : members)
      for_each_vertex(patch_.members[i], [&](Vec3 vertex) { mean = mean + bearing(vertex); });
    bool all = true;
    for (const int i : members) {
      for_each_vertex(patch_.members[i], [&](Vec3 vertex) {
        all = all && dot(bearing(vertex), mean) > 0.01 * norm(mean);
      });
    }
    return all;
  }

  const Interference& interference_;
  const Drawing& drawing_;
  Patch& patch_;
  std::vector<NodeId> ends_;
  /// A ball round all members.
  Vec3 centre_;
  double radius_ = 0;
};

}  // namespace

Patch make_patch(const Interference& interference, Clique clique, std::span<const int> pairs) {
  Patch patch{std::move(clique)};
  patch.offsets.resize(patch.members.size());
  // A path visits one element only once.
  if (patch.members.size() == 1 && !pairs.empty()) patch.telling = ~Bits{0};
  // The members of a group may lie anywhere.
  if (patch.members.size() == 1 || !interference.is_edge(patch.members.front()) ||
      !interference.groups().empty() || !separation_forbids_crossing(interference.problem())) {
    return patch;
  }
  PatchPlacer placer(interference, patch);
  for (int i = 0; i < pairs.size(); ++i) {
    if (placer.place(interference.problem().pairs()[pairs[i]], bit(i))) patch.telling |= bit(i);
  }
  return patch;
}

}  // namespace wideberth
