#include "io/write/table.hpp"

#include <algorithm>

#include "io/write/text.hpp"

namespace wideberth {

std::string aligned_text(const Rows& rows) {
  constexpr int line_columns = 100;
  constexpr int least_last_columns = 40;
  constexpr int gutter = 2;
  std::vector<int> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
      widths[i] = std::max(widths[i], columns_of(row[i]) + gutter);
    }
  }

  std::string out;
  for (const auto& row : rows) {
    int indent = 0;
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
      const std::string cell = plain_text(row[i]);
      out.append(cell).append(std::max(1, widths[i] - columns_of(cell)), ' ');
      indent += widths[i];
    }
    const int room = std::max(line_columns - indent, least_last_columns);
    out += joined(wrapped(plain_text(row.back()), room), '\n' + std::string(indent, ' '));
    out.erase(out.find_last_not_of(' ') + 1);
    out += '\n';
  }
  return out;
}

std::string csv_line(const std::vector<std::string>& cells) {
  std::string out;
  for (std::size_t i = 0; i < cells.size(); ++i)
    out.append(i > 0 ? "," : "").append(csv_text(cells[i]));
  return out + '\n';
}

std::string csv_file(const Rows& rows) {
  std::string out;
  for (const auto& row : rows) out += csv_line(row);
  const bool ascii = std::ranges::all_of(out, [](unsigned char c) { return c < 0x80; });
  return ascii ? out : "\uFEFF" + out;
}

}  // namespace wideberth
