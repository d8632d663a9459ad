#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace wideberth::cli {

/// To standard output. A reader that has gone away is no error; a full disk is an `InputError`.
void print(std::string_view text);

/// One line on standard error: "label: message".
void tell(std::string_view label, std::string_view message);
void warn(const std::vector<std::string>& warnings);

}  // namespace wideberth::cli
