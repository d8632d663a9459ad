#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/write/map.hpp"

namespace wideberth {

/// An entry of a legend: a sample of a line, a symbol or neither, and what it stands for.
struct LegendEntry {
  std::string text;
  Stroke stroke;
  /// Drawn in the stroke's colour, in place of a line.
  std::optional<Symbol> symbol;
};

/// The words round a picture, unescaped.
struct Caption {
  std::string title;
  /// Paragraphs under the title.
  std::vector<std::string> details;
  std::vector<LegendEntry> legend;
  std::string footnote;
};

/// A whole SVG file: the caption round `content`, which is clipped to its width and height.
std::string figure_svg(const Caption& caption, const std::string& content, double width,
                       double height);
/// The same for a map, which gets a scale.
std::string figure_svg(const Caption& caption, const Map& map);

/// A legend's sample, 26 pixels wide and centred on y = 0.
std::string sample_svg(const LegendEntry& entry);
std::string text_svg(Point at, std::string_view text, double size, const char* colour,
                     std::string_view attributes = "");
/// The largest of 1, 2 or 5 times a power of ten that does not exceed a positive value.
double round_number_below(double value);

}  // namespace wideberth
