#include "io/write/json_writer.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/write/text.hpp"

namespace wideberth {
namespace {

bool is_json_integer(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && (text[0] != '0' || text.size() == 1) &&
         std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

}  // namespace

void JsonWriter::start_item() {
  if (std::exchange(after_key_, false) || levels_.empty()) return;
  Level& level = levels_.back();
  if (!level.empty) out_ += ',';
  if (level.layout == Layout::Lines) {
    out_.append(1, '\n').append(levels_.size(), ' ');
  } else if (!level.empty) {
    out_ += ' ';
  }
  level.empty = false;
}

JsonWriter& JsonWriter::open(char opener, char closer, Layout layout) {
  start_item();
  out_ += opener;
  levels_.push_back({closer, layout});
  return *this;
}

JsonWriter& JsonWriter::end() {
  const Level level = levels_.back();
  levels_.pop_back();
  if (level.layout == Layout::Lines && !level.empty) {
    out_.append(1, '\n').append(levels_.size(), ' ');
  }
  out_ += level.closer;
  return *this;
}

JsonWriter& JsonWriter::literal(std::string_view value) {
  start_item();
  out_ += value;
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  text(name);
  out_ += ": ";
  after_key_ = true;
  return *this;
}

JsonWriter& JsonWriter::text(std::string_view value) {
  start_item();
  append_json_string(out_, value);
  return *this;
}

JsonWriter& JsonWriter::number(std::optional<double> value) {
  if (!value || !std::isfinite(*value)) return null();
  start_item();
  append_number(out_, *value);
  return *this;
}

JsonWriter& JsonWriter::integer(long long value) { return literal(std::to_string(value)); }

JsonWriter& JsonWriter::texts(const std::vector<std::string>& values) {
  array();
  for (const std::string& value : values) text(value);
  return end();
}

JsonWriter& JsonWriter::integers(const std::vector<int>& values) {
  array();
  for (const int value : values) integer(value);
  return end();
}

JsonWriter& JsonWriter::points(const std::vector<Point>& line) {
  array();
  for (const Point p : line) point(p);
  return end();
}

JsonWriter& JsonWriter::node(const Node& node) {
  return node.id_is_integer && is_json_integer(node.id) ? literal(node.id) : text(node.id);
}

JsonWriter& JsonWriter::nodes(const Network& network, const std::vector<NodeId>& ids) {
  array();
  for (const NodeId id : ids) node(network.nodes().at(id));
  return end();
}

JsonWriter& JsonWriter::edges(const Network& network, const std::vector<EdgeId>& ids) {
  array();
  for (const EdgeId id : ids) integer(network.edges().at(id).number);
  return end();
}

std::string JsonWriter::finish() {
  out_ += '\n';
  return std::move(out_);
}

}  // namespace wideberth
