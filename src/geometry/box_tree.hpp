#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "core/deadline.hpp"
#include "geometry/vec3.hpp"

namespace wideberth {

/// A static spatial index: boxes sorted along a Z-curve and packed eight to a node. It is built by
/// one radix sort, in linear time, and a node's eight boxes are tested as one vector operation.
class BoxTree {
 public:
  BoxTree() = default;
  /// Indexes the boxes `box_of(0)` to `box_of(count - 1)`.
  BoxTree(int count, const std::function<Box(int)>& box_of, Watch watch = Watch());

  /// Calls `visit(item)` for every box that meets `box`, and for some that miss it by a rounding.
  template <typename Visit>
  void query(const Box& box, Visit&& visit) const {
    if (nodes_.empty()) return;
    const Rounded wanted = round_outwards(box);
    std::array<std::int32_t, fan_out * greatest_depth> pending;
    int size = 0;
    pending[size++] = static_cast<std::int32_t>(nodes_.size()) - 1;
    while (size > 0) {
      const std::int32_t index = pending[--size];
      const TreeNode& node = nodes_[index];
      std::array<std::int32_t, fan_out> meets;
      for (int i = 0; i < fan_out; ++i) {
        meets[i] = (node.low[0][i] <= wanted.high[0]) & (node.high[0][i] >= wanted.low[0]) &
                   (node.low[1][i] <= wanted.high[1]) & (node.high[1][i] >= wanted.low[1]) &
                   (node.low[2][i] <= wanted.high[2]) & (node.high[2][i] >= wanted.low[2]);
      }
      for (int i = 0; i < fan_out; ++i) {
        if (meets[i] == 0) continue;
        if (index < leaf_count_) {
          visit(node.child[i]);
        } else {
          pending[size++] = node.child[i];
        }
      }
    }
  }

 private:
  static constexpr int fan_out = 8;
  static constexpr int greatest_depth = 12;

  struct Rounded {
    std::array<float, 3> low;
    std::array<float, 3> high;
  };
  /// Unused places hold NaN, which meets nothing.
  struct TreeNode {
    std::array<std::array<float, fan_out>, 3> low;
    std::array<std::array<float, fan_out>, 3> high;
    std::array<std::int32_t, fan_out> child;
  };

  [[nodiscard]] Rounded round_outwards(const Box& box) const;
  void append(int place, const Rounded& box, std::int32_t child);

  /// Floats are taken relative to the bounds, so that they suit any offset and scale.
  Vec3 origin_;
  double scale_ = 1;
  /// The leaves, then each level above them, and last the root.
  std::vector<TreeNode> nodes_;
  std::int32_t leaf_count_ = 0;
};

}  // namespace wideberth
