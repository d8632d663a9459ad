#include "geometry/box_tree.hpp"

#include <algorithm>
#include <cmath>

namespace wideberth {
namespace {

struct CurvePlace {
  std::uint32_t key;
  std::int32_t item;
};

/// Interleaves the leading bits of coordinates between 0 and 1.
std::uint32_t z_order(Vec3 p, bool flat) {
  const auto spread_by_two = [](double value) {
    auto bits = static_cast<std::uint32_t>(std::clamp(value, 0.0, 1.0) * 32767);
    bits = (bits | bits << 8) & 0x00FF00FFU;
    bits = (bits | bits << 4) & 0x0F0F0F0FU;
    bits = (bits | bits << 2) & 0x33333333U;
    return (bits | bits << 1) & 0x55555555U;
  };
  const auto spread_by_three = [](double value) {
    auto bits = static_cast<std::uint32_t>(std::clamp(value, 0.0, 1.0) * 1023);
    bits = (bits | bits << 16) & 0x030000FFU;
    bits = (bits | bits << 8) & 0x0300F00FU;
    bits = (bits | bits << 4) & 0x030C30C3U;
    return (bits | bits << 2) & 0x09249249U;
  };
  if (flat) return spread_by_two(p.x) | spread_by_two(p.y) << 1;
  return spread_by_three(p.x) | spread_by_three(p.y) << 1 | spread_by_three(p.z) << 2;
}

void radix_sort(std::vector<CurvePlace>& places) {
  constexpr int digit_bits = 10;
  constexpr std::uint32_t digits = 1U << digit_bits;
  std::vector<CurvePlace> sorted(places.size());
  for (int shift = 0; shift < 30; shift += digit_bits) {
    std::array<std::int32_t, digits + 1> start{};
    for (const CurvePlace& place : places) ++start[(place.key >> shift) % digits + 1];
    for (std::uint32_t digit = 0; digit < digits; ++digit) start[digit + 1] += start[digit];
    for (const CurvePlace& place : places) sorted[start[(place.key >> shift) % digits]++] = place;
    places.swap(sorted);
  }
}

}  // namespace

BoxTree::BoxTree(int count, const std::function<Box(int)>& box_of) {
  if (count == 0) return;
  Box bounds;
  for (int item = 0; item < count; ++item) {
    const Box box = box_of(item);
    bounds.add(box.low);
    bounds.add(box.high);
  }
  const Vec3 size = bounds.high - bounds.low;
  origin_ = bounds.low;
  scale_ = 1 / std::max({size.x, size.y, size.z, 1e-300});

  std::vector<Rounded> boxes(count);
  std::vector<CurvePlace> places(count);
  const bool flat = size.z * scale_ < 1e-3;
  for (int item = 0; item < count; ++item) {
    const Box box = box_of(item);
    boxes[item] = round_outwards(box);
    places[item] = {z_order(scale_ * (0.5 * (box.low + box.high) - origin_), flat), item};
  }
  radix_sort(places);

  nodes_.reserve(count / (fan_out - 1) + greatest_depth);
  for (int i = 0; i < count; ++i) append(i % fan_out, boxes[places[i].item], places[i].item);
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
