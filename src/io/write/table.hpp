#pragma once

#include <string>
#include <utility>
#include <vector>

namespace wideberth {

/// Rows of cells. They hold users' text as it is; each writer escapes it.
using Rows = std::vector<std::vector<std::string>>;

/// In columns, for a terminal. A last cell that is too long for its line goes on below itself.
std::string aligned_text(const Rows& rows);

inline constexpr std::size_t most_listed_rows = 24;

/// After an empty line, a header and a row for each item, or for the first few of many. Nothing if
/// there are no items.
template <typename Items, typename RowOf>
std::string listing(std::vector<std::string> header, const Items& items, RowOf&& row_of,
                    std::size_t most_rows = most_listed_rows) {
  if (items.empty()) return "";
  const std::size_t shown = items.size() <= most_rows ? items.size() : most_rows / 2;
  Rows rows{std::move(header)};
  for (std::size_t i = 0; i < shown; ++i) rows.push_back(row_of(items[i]));
  if (shown < items.size())
    rows.push_back({"and " + std::to_string(items.size() - shown) + " more, which --json lists"});
  return '\n' + aligned_text(rows);
}

/// One line of a CSV file.
std::string csv_line(const std::vector<std::string>& cells);
/// Starts with a byte-order mark if it is not all ASCII, since Excel misreads UTF-8 without one.
std::string csv_file(const Rows& rows);

}  // namespace wideberth
