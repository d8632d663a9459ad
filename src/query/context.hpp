#pragma once

#include <string>

#include "wideberth/error.hpp"

namespace wideberth {

/// Runs `action`, and puts `place` in front of any `InputError` that it throws.
template <typename Action>
auto naming(const std::string& place, Action&& action) {
  try {
    return action();
  } catch (const InputError& error) {
    if (place.empty()) throw;
    throw InputError(place + ": " + error.what());
  }
}

}  // namespace wideberth
