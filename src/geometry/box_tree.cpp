#include "geometry/box_tree.hpp"

#include <algorithm>
#include <cmath>

#include "core/large_vector.hpp"
#include "geometry/space_curve.hpp"

namespace wideberth {

BoxTree::BoxTree(int count, const std::function<Box(int)>& box_of, Watch watch) {
  if (count == 0) return;
  Box bounds;
  for (int item = 0; item < count; ++item) {
    const Box box = box_of(item);
    watch.tick();
    bounds.add(box.low);
    bounds.add(box.high);
  }
  const Vec3 size = bounds.high - bounds.low;
  origin_ = bounds.low;
  scale_ = 1 / std::max({size.x, size.y, size.z, 1e-300});

  const SpaceCurve curve(bounds);
  std::vector<Rounded> boxes;
  std::vector<SpaceCurve::Place> places;
  reserve_large(boxes, count);
  reserve_large(places, count);
  for (int item = 0; item < count; ++item) {
    const Box box = box_of(item);
    watch.tick();
    boxes.push_back(round_outwards(box));
    places.push_back(curve.place(0.5 * (box.low + box.high), item));
  }
  SpaceCurve::sort(places);

  reserve_large(nodes_, count / (fan_out - 1) + greatest_depth);
  for (int i = 0; i < count; ++i) {
    watch.tick();
    __builtin_prefetch(&boxes[places[std::min(i + 24, count - 1)].item]);
    append(i % fan_out, boxes[places[i].item], places[i].item);
  }
  leaf_count_ = static_cast<std::int32_t>(nodes_.size());
  for (std::int32_t begin = 0, end = leaf_count_; end - begin > 1;) {
    for (std::int32_t child = begin; child < end; ++child) {
      Rounded all{};
      for (int axis = 0; axis < 3; ++axis) {
        // The first place is always used, and NaN never compares as more extreme.
        const TreeNode& node = nodes_[child];
        all.low[axis] = *std::min_element(node.low[axis].begin(), node.low[axis].end());
        all.high[axis] = *std::max_element(node.high[axis].begin(), node.high[axis].end());
      }
      append((child - begin) % fan_out, all, child);
    }
    begin = end;
    end = static_cast<std::int32_t>(nodes_.size());
  }
}

BoxTree::Rounded BoxTree::round_outwards(const Box& box) const {
  // Everything indexed lies between 0 and 1, where this exceeds a float's rounding.
  constexpr double margin = 2e-7;
  const auto rounded = [&](Vec3 corner, double shift) {
    const Vec3 p = scale_ * (corner - origin_);
    const auto one = [&](double v) { return static_cast<float>(std::clamp(v + shift, -1.0, 2.0)); };
    return std::array{one(p.x), one(p.y), one(p.z)};
  };
  return {rounded(box.low, -margin), rounded(box.high, margin)};
}

void BoxTree::append(int place, const Rounded& box, std::int32_t child) {
  if (place == 0) {
    TreeNode& empty = nodes_.emplace_back();
    for (int axis = 0; axis < 3; ++axis) {
      empty.low[axis].fill(std::nanf(""));
      empty.high[axis].fill(std::nanf(""));
    }
  }
  TreeNode& node = nodes_.back();
  for (int axis = 0; axis < 3; ++axis) {
    node.low[axis][place] = box.low[axis];
    node.high[axis][place] = box.high[axis];
  }
  node.child[place] = child;
}

}  // namespace wideberth
