#pragma once

#include <optional>
#include <utility>

#include "interruptible.hpp"
#include "keywords.hpp"

namespace wideberth::python {

/// Runs `read` on the options in `given`, without the GIL.
template <typename Read>
Prepared prepare(const nb::dict& given, std::string source, Read read) {
  Keywords keywords(given);
  ReadOptions options = keywords.reading();
  keywords.expect_no_more();
  std::optional<Prepared> prepared;
  interruptibly([&](const Poll& poll) {
    options.interrupted = poll;
    prepared = Prepared{read(options), std::move(source)};
  });
  return std::move(prepared).value();
}

}  // namespace wideberth::python
