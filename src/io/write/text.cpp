#include "io/write/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace wideberth {
namespace {

struct Character {
  char32_t code;
  std::string_view bytes;
};

/// Takes the first character off a text that is not empty.
Character take_character(std::string_view& text) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const std::size_t size = byte(0) < 0xC0 ? 1 : byte(0) < 0xE0 ? 2 : byte(0) < 0xF0 ? 3 : 4;
  char32_t code = size == 1 ? byte(0) : byte(0) & (0xFFU >> size);
  bool valid = size == 1 ? code < 0x80 : size <= text.size() && byte(0) < 0xF8;
  for (std::size_t i = 1; valid && i < size; ++i) {
    valid = (byte(i) & 0xC0U) == 0x80;
    code = code << 6U | (byte(i) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least_code{0, 0, 0x80, 0x800, 0x10000};
  valid = valid && code >= least_code[size] && code <= 0x10FFFF &&
          (code < 0xD800 || code > 0xDFFF) && code != 0xFFFE && code != 0xFFFF;
  const Character taken =
      valid ? Character{code, text.substr(0, size)} : Character{0xFFFD, "\uFFFD"};
  text.remove_prefix(valid ? size : 1);
  return taken;
}

bool is_control(char32_t code) { return code < 0x20 || (code >= 0x7F && code < 0xA0); }

int columns_of_character(char32_t code) {
  const bool combines = code >= 0x300 && code < 0x370;
  const bool wide =
      (code >= 0x2E80 && code < 0xD7A4) || (code >= 0xFF00 && code < 0xFF61) || code >= 0x1F300;
  return combines ? 0 : wide ? 2 : 1;
}

bool is_plain_number(std::string_view text) {
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && end == text.data() + text.size() && std::isfinite(value);
}

}  // namespace

void append_json_string(std::string& out, std::string_view text) {
  const auto is_ordinary = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  const std::size_t ordinary = std::ranges::find_if_not(text, is_ordinary) - text.begin();
  out += '"';
  out += text.substr(0, ordinary);
  text.remove_prefix(ordinary);
  while (!text.empty()) {
    const auto [code, bytes] = take_character(text);
    if (code == '"' || code == '\\') out += '\\';
    if (is_control(code)) {
      out += fmt::format("\\u{:04x}", static_cast<unsigned>(code));
    } else {
      out += bytes;
    }
  }
  out += '"';
}

std::string markup_text(std::string_view text) {
  std::string out;
  for (const char c : plain_text(text)) {
    if (std::string_view("&<>\"'").find(c) == std::string_view::npos) {
      out += c;
    } else {
      out += fmt::format("&#{};", static_cast<int>(c));
    }
  }
  return out;
}

std::string plain_text(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const auto [code, bytes] = take_character(text);
    out += is_control(code) ? " " : bytes;
  }
  return out;
}

std::string csv_text(std::string_view text) {
  const auto opens_formula = [](std::string_view rest) {
    const std::size_t first = rest.find_first_not_of(" \"");
    return first != std::string_view::npos && rest.find_first_of("=+-@", first) == first;
  };
  const std::string plain = plain_text(text);
  std::string cell = opens_formula(plain) && !is_plain_number(plain) ? "'" : "";
  for (std::size_t i = 0; i < plain.size(); ++i) {
    cell.append(plain[i] == '"' ? 2 : 1, plain[i]);
    // Where the decimal mark is a comma, a spreadsheet starts a cell at every semicolon.
    if (plain[i] == ';' && opens_formula(std::string_view(plain).substr(i + 1))) cell += '\'';
  }
  return plain.find_first_of(",;\"") == std::string::npos ? cell : '"' + cell + '"';
}

int columns_of(std::string_view text) {
  int columns = 0;
  while (!text.empty()) columns += columns_of_character(take_character(text).code);
  return columns;
}

std::string shortened(std::string_view text, int columns) {
  if (columns_of(text) <= columns) return std::string(text);
  std::string out;
  for (int used = 1; used < columns;) {
    const auto [code, bytes] = take_character(text);
    used += columns_of_character(code);
    out += bytes;
  }
  return out + "…";
}

std::vector<std::string> wrapped(std::string_view text, int columns) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (lines.empty() || columns_of(lines.back()) + columns_of(word) >= columns) {
      lines.emplace_back(word);
    } else {
      lines.back().append(" ").append(word);
    }
  }
  return lines;
}

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
  std::string out;
  for (std::size_t i = 0; i < items.size(); ++i)
    out.append(i > 0 ? separator : "").append(items[i]);
  return out;
}

void append_number(std::string& out, double value) {
  std::array<char, 48> digits;
  // Left to itself, 100000 would come out as 1e+05.
  const bool moderate = std::abs(value) >= 1e-4 && std::abs(value) < 1e15;
  const auto format = moderate ? std::chars_format::fixed : std::chars_format::general;
  out.append(digits.data(),
             std::to_chars(digits.data(), digits.data() + digits.size(), value, format).ptr);
}

std::string exact_text(double value) {
  std::string out;
  append_number(out, value);
  return out;
}

}  // namespace wideberth
