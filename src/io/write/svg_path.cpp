#include "io/write/svg_path.hpp"

#include <algorithm>
#include <cmath>

namespace wideberth {

SvgPath::Rounded SvgPath::rounded(Point p) const {
  constexpr double furthest = 1e12;
  const auto steps = [&](double pixels) {
    return std::llround(std::clamp(pixels, -furthest, furthest) * steps_per_pixel_);
  };
  return {steps(p.x), steps(p.y)};
}

void SvgPath::append(std::int64_t steps) {
  if (steps < 0) {
    text_ += '-';
  } else if (text_.back() <= '9') {
    text_ += ' ';
  }
  const std::int64_t whole = std::abs(steps) / steps_per_pixel_;
  const std::int64_t fraction = std::abs(steps) % steps_per_pixel_;
  if (whole > 0 || fraction == 0) text_ += std::to_string(whole);
  if (fraction > 0) text_.append(".").append(std::to_string(steps_per_pixel_ + fraction), 1);
}

void SvgPath::step(char command, Rounded to) {
  // A move is absolute, so that a renderer's rounding cannot add up. Points after "l" need no
  // letter.
  const bool moves = command == 'M';
  if (moves || !pen_is_down_) text_ += command;
  append(to.x - (moves ? 0 : pen_.x));
  append(to.y - (moves ? 0 : pen_.y));
  pen_ = to;
  pen_is_down_ = !moves;
}

void SvgPath::add_segment(Point from, Point to) {
  if (std::isnan(from.x + to.x)) return;
  const Rounded start = rounded(from);
  const Rounded end = rounded(to);
  if (text_.empty() || start != pen_) step('M', start);
  if (end != pen_ || !pen_is_down_) step('l', end);
}

void SvgPath::add_line(const Polyline& line) {
  if (line.empty()) return;
  if (!std::isnan(line[0].x)) step('M', rounded(line[0]));
  if (line.size() == 1) add_segment(line[0], line[0]);
  for (std::size_t i = 1; i < line.size(); ++i) add_segment(line[i - 1], line[i]);
}

}  // namespace wideberth
