#include "io/read/text/json_cursor.hpp"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <cmath>
#include <cstring>

#include "io/read/text/limits.hpp"

namespace wideberth {
namespace {

/// Looking a character up is faster than comparing it with several.
class CharacterSet {
 public:
  constexpr explicit CharacterSet(std::string_view members) {
    for (const char c : members) holds_[c] = true;
  }
  bool operator()(char c) const { return holds_[static_cast<unsigned char>(c)]; }

 private:
  std::array<bool, 256> holds_{};
};

constexpr CharacterSet is_in_literal(
    "0123456789+-.abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
constexpr CharacterSet is_json_mark(std::string_view("\"{}[]\0", 6));
constexpr CharacterSet stops_string(std::string_view("\"\\\n\0", 4));

}  // namespace

bool JsonCursor::enter(char open, char close) {
  if (peek() != open) expected(open == '{' ? "an object" : "a list");
  ++at_;
  if (peek() == close) {
    ++at_;
    return false;
  }
  if (++depth_ > limits::nesting) {
    place().fail(fmt::format("nested deeper than the limit of {} levels", limits::nesting));
  }
  return true;
}

bool JsonCursor::advance(char close) {
  if (peek() == ',') {
    ++at_;
    source_->watch().tick();
    peek();
    return true;
  }
  if (*at_ != close) expected(close == '}' ? "a comma or }" : "a comma or ]");
  ++at_;
  --depth_;
  return false;
}

std::string_view JsonCursor::key() {
  if (*at_ != '"') expected("a key in double quotes");
  const std::string_view text = string();
  if (peek() != ':') expected("a colon");
  ++at_;
  peek();
  return text;
}

std::string_view JsonCursor::string() {
  const char* const start = at_ + 1;
  const char* end = start;
  while (!stops_string(*end)) ++end;
  at_ = end;
  if (*end != '"') return escaped_string(start);
  ++at_;
  return {start, end};
}

std::string_view JsonCursor::escaped_string(const char* start) {
  std::string text(start, at_);
  while (*at_ != '"') {
    if (!stops_string(*at_)) {
      text += *at_++;
    } else if (*at_ == '\\') {
      append_utf8(text, escaped_character());
    } else {
      expected("the end of a string");
    }
  }
  ++at_;
  return source_->keep(std::move(text));
}

char32_t JsonCursor::escaped_character() {
  constexpr std::string_view letters = "\"\\/bfnrt";
  constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
  if (const std::size_t known = letters.find(at_[1]); known != std::string_view::npos) {
    at_ += 2;
    return meanings[known];
  }
  const char32_t high = code_unit();
  if ((high & 0xfc00) != 0xd800 || at_[0] != '\\' || at_[1] != 'u') return high;
  const char32_t low = code_unit();
  return (low & 0xfc00) == 0xdc00 ? 0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff) : 0xfffd;
}

char32_t JsonCursor::code_unit() {
  constexpr std::size_t size = 6;
  unsigned unit = 0;
  if (strnlen(at_, size) < size || at_[1] != 'u' ||
      std::from_chars(at_ + 2, at_ + size, unit, 16).ptr != at_ + size) {
    expected(R"(an escape such as \\ or \u00e9)");
  }
  at_ += size;
  return unit;
}

std::string_view JsonCursor::literal() {
  const char* end = at_;
  while (is_in_literal(*end)) ++end;
  const std::string_view text(at_, end);
  if (!is_digit(*at_) && *at_ != '-' &&
      !is_one_of(text, {"true", "false", "null", "NaN", "Infinity"})) {
    expected("a number or a string");
  }
  at_ = end;
  return text;
}

std::string_view JsonCursor::scalar() {
  if (peek() == '"') return string();
  const std::string_view text = literal();
  return text == "null" ? std::string_view() : text;
}

double JsonCursor::number() {
  peek();
  const JsonCursor start = *this;
  const std::optional<double> value = to_number(scalar());
  if (!value || !std::isfinite(*value)) start.expected("a finite number");
  return *value;
}

void JsonCursor::skip() {
  switch (peek()) {
    case '{':
      return members([&](std::string_view) { skip(); });
    case '[':
      return items([&] { skip(); });
    case '"':
      string();
      return;
    default:
      literal();
  }
}

std::size_t JsonCursor::leap() {
  if (peek() != '{' && *at_ != '[') {
    skip();
    return 0;
  }
  std::array<char, limits::nesting> closers;
  int depth = 0;
  std::size_t items = 0;
  for (const char* next = at_;; ++next) {
    while (!is_json_mark(*next)) ++next;
    if (*next == '"') {
      for (++next; !stops_string(*next) || (*next == '\\' && *++next != 0);) ++next;
      if (*next != '"') break;
    } else if (*next == '{' || *next == '[') {
      if (depth_ + depth == limits::nesting) break;
      items += depth == 1;
      closers[depth++] = *next == '{' ? '}' : ']';
      source_->watch().tick();
    } else if (*next != closers[--depth]) {
      break;
    } else if (depth == 0) {
      at_ = next + 1;
      return items;
    }
  }
  skip();  // Something is wrong, and this finds the place.
  return 0;
}

void JsonCursor::expect_end() {
  if (peek() != 0) expected("the end of the file");
}

void JsonCursor::expected(std::string_view what) const {
  if (*at_ == 0) place().fail(fmt::format("expected {}, but the file ends", what));
  if (is_blank(*at_)) place().fail(fmt::format("expected {}, but the line ends", what));
  const std::string_view rest(at_, 1 + std::strcspn(at_ + 1, ",]}\r\n"));
  place().fail(fmt::format("expected {}, found {}", what, in_quotes(rest)));
}

JsonObject::JsonObject(JsonCursor& json) {
  json.peek();
  place_ = json.place();
  json.members([&](std::string_view key) {
    Member& member = members_.emplace_back(Member{trim(key), json});
    member.size = json.leap();
  });
}

std::optional<JsonCursor> JsonObject::find(std::string_view key) const {
  std::optional<JsonCursor> found;
  for (const auto& [name, value, size] : members_) {
    if (!same_word(name, key)) continue;
    if (found) value.place().fail(fmt::format("{} is given twice", in_quotes(name)));
    found = value;
  }
  return found && found->peek() != 'n' ? found : std::nullopt;
}

std::string_view JsonObject::text(std::string_view key) const {
  std::optional<JsonCursor> value = find(key);
  return value ? trim(value->scalar()) : std::string_view();
}

}  // namespace wideberth
