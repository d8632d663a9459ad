#pragma once

#include <string>
#include <vector>

namespace wideberth {

/// Rows of cells. They hold users' text as it is; each writer escapes it.
using Rows = std::vector<std::vector<std::string>>;

/// In columns, for a terminal. A last cell that is too long for its line goes on below itself.
std::string aligned_text(const Rows& rows);

/// One line of a CSV file.
std::string csv_line(const std::vector<std::string>& cells);
/// Starts with a byte-order mark if it is not all ASCII, since Excel misreads UTF-8 without one.
std::string csv_file(const Rows& rows);

}  // namespace wideberth
