#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

#include "io/read/text/source.hpp"
#include "io/read/text/words.hpp"

namespace wideberth {

/// The lines of a file that are not blank, trimmed.
class Lines {
 public:
  explicit Lines(Source& source) : source_(&source), rest_(source.text()) {}

  std::optional<std::string_view> next() {
    while (!rest_.empty()) {
      source_->watch().tick();
      const std::size_t size = std::min(rest_.find('\n'), rest_.size() - 1) + 1;
      const std::string_view line = trim(rest_.substr(0, size));
      rest_.remove_prefix(size);
      if (!line.empty()) return line;
    }
    return std::nullopt;
  }

 private:
  Source* source_;
  std::string_view rest_;
};

}  // namespace wideberth
