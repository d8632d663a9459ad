#include "io/write/labels.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "io/write/text.hpp"

namespace wideberth {

double text_width(std::string_view text, double font_size) {
  const auto broad = std::ranges::count_if(
      text, [](char c) { return (c >= 'A' && c <= 'Z') || c == 'm' || c == 'w'; });
  return font_size * (0.58 * columns_of(text) + 0.2 * static_cast<double>(broad));
}

LabelPlacer::LabelPlacer(double width, double height)
    : columns_(static_cast<int>(width) / cell_size),
      rows_(static_cast<int>(height) / cell_size),
      cells_(static_cast<std::size_t>(columns_) * rows_) {}

template <typename Visit>
void LabelPlacer::each_cell(const Rectangle& area, Visit&& visit) {
  if (std::isnan(area.left + area.top)) return;
  const auto index = [](double pixel, int count) {
    return static_cast<int>(std::clamp<double>(pixel / cell_size, 0, count));
  };
  for (int y = index(area.top, rows_); y < index(area.bottom + cell_size, rows_); ++y) {
    for (int x = index(area.left, columns_); x < index(area.right + cell_size, columns_); ++x) {
      visit(cells_[y * columns_ + x]);
    }
  }
}

void LabelPlacer::add_line(const Polyline& line) {
  for (std::size_t i = 1; i < line.size(); ++i) {
    const Point from = line[i - 1];
    const Point step{line[i].x - from.x, line[i].y - from.y};
    const double cells = (std::abs(step.x) + std::abs(step.y)) / cell_size;
    const int count = 1 + static_cast<int>(std::min<double>(columns_ + rows_, cells));
    for (int k = 0; k < count; ++k) {
      const Point p{from.x + step.x * k / count, from.y + step.y * k / count};
      each_cell({p.x - 1, p.y - 1, p.x + 1, p.y + 1},
                [](Use& use) { use = std::max(use, Use::Line); });
    }
  }
}

void LabelPlacer::add_symbol(Point at, double radius) {
  add_obstacle({at.x - radius, at.y - radius}, 2 * radius, 2 * radius);
}

void LabelPlacer::add_obstacle(Point corner, double width, double height) {
  each_cell({corner.x, corner.y, corner.x + width, corner.y + height},
            [](Use& use) { use = Use::Taken; });
}

std::optional<int> LabelPlacer::harm_of(const Rectangle& area) {
  bool allowed = area.left >= 2 && area.top >= 2 && area.right + 2 <= columns_ * cell_size &&
                 area.bottom + 2 <= rows_ * cell_size;
  int harm = 0;
  each_cell(area, [&](Use use) {
    allowed = allowed && use != Use::Taken;
    harm += use == Use::Line ? 1 : 0;
  });
  return allowed ? std::optional(harm) : std::nullopt;
}

std::optional<LabelPlacer::Place> LabelPlacer::place(Point at, double radius, std::string_view text,
                                                     double font_size, bool modest) {
  // Sides come before corners, as on printed maps.
  constexpr std::array<Point, 8> directions{
      {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
  const double width = text_width(text, font_size);
  std::optional<Place> best;
  Rectangle best_area{};
  int least_harm = modest ? 1 : columns_ * rows_;
  for (int ring = 0; ring < (modest ? 1 : 3); ++ring) {
    const double gap = radius + cell_size + 1 + 9 * ring;
    for (const Point way : directions) {
      const Point middle{at.x + way.x * (gap + width / 2), at.y + way.y * (gap + font_size / 2)};
      const Rectangle area{middle.x - width / 2, middle.y - font_size / 2, middle.x + width / 2,
                           middle.y + font_size / 2};
      const std::optional<int> harm = harm_of(area);
      if (!harm || *harm + 25 * ring >= least_harm) continue;
      least_harm = *harm + 25 * ring;
      best_area = area;
      best = {{way.x * gap, middle.y - at.y + 0.35 * font_size},
              way.x > 0   ? "start"
              : way.x < 0 ? "end"
                          : "middle"};
    }
  }
  if (best) add_obstacle({best_area.left, best_area.top}, width, font_size);
  return best;
}

}  // namespace wideberth
