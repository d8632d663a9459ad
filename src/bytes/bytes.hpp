#pragma once

// The public types as bytes, for a digest or for another process. This is no file format: the bytes
// are in the machine's own order, and only this version reads them.

#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <vector>

#include "wideberth/error.hpp"
#include "wideberth/survey.hpp"

namespace wideberth {

template <typename Value, typename... Types>
inline constexpr bool is_any_of_types = (std::is_same_v<std::remove_const_t<Value>, Types> || ...);

/// References to all members of a struct. One that gains a member stops compiling here.
template <typename Struct>
auto members_of(Struct& value) {
  if constexpr (is_any_of_types<Struct, Point, Pair, EdgeAttribute, TradeoffStep, Tradeoff>) {
    auto& [a, b] = value;
    return std::tie(a, b);
  } else if constexpr (is_any_of_types<Struct, Space, FixedRoute, Stretch>) {
    auto& [a, b, c] = value;
    return std::tie(a, b, c);
  } else if constexpr (is_any_of_types<Struct, Node, NetworkData, Route>) {
    auto& [a, b, c, d] = value;
    return std::tie(a, b, c, d);
  } else if constexpr (is_any_of_types<Struct, Audit>) {
    auto& [a, b, c, d, e] = value;
    return std::tie(a, b, c, d, e);
  } else if constexpr (is_any_of_types<Struct, Edge, Approach>) {
    auto& [a, b, c, d, e, f] = value;
    return std::tie(a, b, c, d, e, f);
  } else if constexpr (is_any_of_types<Struct, Reason>) {
    auto& [a, b, c, d, e, f, g] = value;
    return std::tie(a, b, c, d, e, f, g);
  } else if constexpr (is_any_of_types<Struct, Result, SurveyRow>) {
    auto& [a, b, c, d, e, f, g, h] = value;
    return std::tie(a, b, c, d, e, f, g, h);
  } else {
    static_assert(is_any_of_types<Struct, Problem>);
    auto& [a, b, c, d, e, f, g, h, i, j, k] = value;
    return std::tie(a, b, c, d, e, f, g, h, i, j, k);
  }
}

class ByteWriter {
 public:
  template <typename... Values>
  explicit ByteWriter(const Values&... values) {
    put_all(values...);
  }

  [[nodiscard]] const std::string& bytes() const { return bytes_; }

 private:
  template <typename... Values>
  void put_all(const Values&... values) {
    (put(values), ...);
  }

  template <typename Value>
  void put(const Value& value) {
    if constexpr (std::is_scalar_v<Value>) {
      bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else {
      std::apply([this](const auto&... members) { this->put_all(members...); }, members_of(value));
    }
  }
  void put(const std::string& text) {
    put(text.size());
    bytes_ += text;
  }
  template <typename Value>
  void put(const std::optional<Value>& value) {
    put(value.has_value());
    if (value) put(*value);
  }
  template <typename Item>
  void put(const std::vector<Item>& items) {
    put(items.size());
    for (const Item& item : items) put(item);
  }
  template <typename Value>
  void put(const std::map<std::string, Value, std::less<>>& named) {
    put(named.size());
    for (const auto& [name, value] : named) put_all(name, value);
  }

  std::string bytes_;
};

class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  /// Throws `InputError` if the bytes run out.
  template <typename Value>
  Value next() {
    Value value{};
    get(value);
    return value;
  }

 private:
  std::string_view take(std::size_t size) {
    if (size > rest_.size()) throw InputError("the saved object is cut short");
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return taken;
  }

  template <typename Value>
  void get(Value& value) {
    if constexpr (std::is_scalar_v<Value>) {
      std::memcpy(&value, take(sizeof value).data(), sizeof value);
    } else {
      std::apply([this](auto&... members) { (this->get(members), ...); }, members_of(value));
    }
  }
  void get(std::string& text) { text = take(next<std::size_t>()); }
  template <typename Value>
  void get(std::optional<Value>& value) {
    if (next<bool>()) value = next<Value>();
  }
  template <typename Item>
  void get(std::vector<Item>& items) {
    for (auto left = next<std::size_t>(); left > 0; --left) get(items.emplace_back());
  }
  template <typename Value>
  void get(std::map<std::string, Value, std::less<>>& named) {
    for (auto left = next<std::size_t>(); left > 0; --left) get(named[next<std::string>()]);
  }

  std::string_view rest_;
};

}  // namespace wideberth
