#pragma once

#include <atomic>
#include <mutex>
#include <optional>

namespace wideberth {

/// A value that the first thread to ask for it makes. If that throws, the next one tries again,
/// where `std::call_once` would hang on some systems.
template <typename Value>
class Lazy {
 public:
  template <typename Make>
  const Value& get(Make&& make) const {
    if (const Value* made = made_.load(std::memory_order_acquire)) return *made;
    const std::scoped_lock lock(making_);
    if (!value_) made_.store(&value_.emplace(make()), std::memory_order_release);
    return *made_.load(std::memory_order_relaxed);
  }

 private:
  mutable std::atomic<const Value*> made_ = nullptr;
  mutable std::mutex making_;
  mutable std::optional<Value> value_;
};

}  // namespace wideberth
