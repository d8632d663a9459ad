#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace wideberth {

/// A hash map from ids that are not negative, in one array. It is the inner loop of every search
/// that touches a small part of a large network, where a map of linked nodes is far slower.
template <typename Value>
class FlatMap {
 public:
  /// Null if absent. Pointers and references last until the next insertion.
  [[nodiscard]] const Value* find(std::int32_t key) const {
    const Slot& slot = slots_[place_of(key)];
    return slot.key == key ? &slot.value : nullptr;
  }

  /// Inserts `initial` if the key is absent.
  Value& get(std::int32_t key, Value initial = {}) {
    std::size_t place = place_of(key);
    if (slots_[place].key == key) return slots_[place].value;
    if (2 * ++size_ > slots_.size()) {
      spread_over(4 * slots_.size());
      place = place_of(key);
    }
    slots_[place] = {key, std::move(initial)};
    return slots_[place].value;
  }

  /// For this many more keys.
  void make_room(std::size_t count) {
    if (2 * (size_ + count) > slots_.size()) spread_over(std::bit_ceil(3 * (size_ + count)));
  }

  [[nodiscard]] bool empty() const { return size_ == 0; }

 private:
  struct Slot {
    std::int32_t key = -1;
    Value value{};
  };

  [[nodiscard]] std::size_t place_of(std::int32_t key) const {
    std::size_t place = (static_cast<std::uint32_t>(key) * 0x9E3779B9U) >> shift_;
    while (slots_[place].key >= 0 && slots_[place].key != key) {
      place = (place + 1) & (slots_.size() - 1);
    }
    return place;
  }

  void spread_over(std::size_t count) {
    shift_ = 32 - std::countr_zero(count);
    for (Slot& slot : std::exchange(slots_, std::vector<Slot>(count))) {
      if (slot.key >= 0) slots_[place_of(slot.key)] = std::move(slot);
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);
  int shift_ = 28;
  std::size_t size_ = 0;
};

}  // namespace wideberth
