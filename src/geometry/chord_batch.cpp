#include "geometry/chord_batch.hpp"

#include <utility>

namespace wideberth {

ChordBatch::ChordBatch(const Box& region, double near, double far)
    : origin_(0.5 * (region.low + region.high)),
      scale_(1 / std::max({norm(region.high - region.low), far, 1e-300})),
      near_(static_cast<float>(scale_ * near)),
      far_(static_cast<float>(scale_ * far)) {}

// Any two points of the chords bound their gap from above, and how far apart the chords lie along
// any direction bounds it from below. So the closest points need only be guessed.
std::span<const ChordBatch::Verdict> ChordBatch::measure() {
  const auto product = [](const auto& a, const auto& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  };
  const Lanes zero{};
  const Lanes one = zero + 1;
  const auto at_least_zero = [&](Lanes x) { return x > zero ? x : zero; };
  const auto fraction = [&](Lanes x) { return at_least_zero(x < one ? x : one); };
  constexpr float tiny = 1e-30F;

  for (int first = 0; first < size_; first += width) {
    const Local<Lanes>& block = blocks_[first / width];
    const auto& v = block.step;
    const Lanes vv = product(v, v);
    const Lanes per_vv = 1 / (vv + tiny);
    auto any_near = zero > one;
    auto all_far = zero < one;
    for (const Local<float>& probe : std::span(probes_).first(probe_count_)) {
      const auto& u = probe.step;
      const std::array w{probe.start[0] - block.start[0], probe.start[1] - block.start[1],
                         probe.start[2] - block.start[2]};
      const float uu = product(u, u);
      const Lanes uv = product(u, v);
      const Lanes uw = product(u, w);
      const Lanes vw = product(v, w);
      const Lanes on_lines =
          fraction((uv * vw - uw * vv) / (at_least_zero(uu * vv - uv * uv) + tiny));
      const Lanes t = fraction((uv * on_lines + vw) * per_vv);
      const Lanes s = fraction((uv * t - uw) * (1 / (uu + tiny)));
      const std::array gap{w[0] + s * u[0] - t * v[0], w[1] + s * u[1] - t * v[1],
                           w[2] + s * u[2] - t * v[2]};
      const Lanes squared = product(gap, gap);
      const Lanes along =
          product(gap, w) - at_least_zero(-product(gap, u)) - at_least_zero(product(gap, v));
      const Lanes near = near_ - block.margin - probe.margin;
      const Lanes far = far_ + block.margin + probe.margin;
      any_near |= (near > zero) & (squared <= near * near);
      all_far &= (squared > far * far) & (along > zero) & (along * along > far * far * squared);
    }
    for (int lane = 0; lane < width; ++lane) {
      // A lane that holds is -1.
      verdicts_[first + lane] = static_cast<Verdict>(1 + all_far[lane] - any_near[lane]);
    }
  }
  return std::span(verdicts_).first(std::exchange(size_, 0));
}

}  // namespace wideberth
