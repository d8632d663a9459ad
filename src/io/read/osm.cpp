// OpenStreetMap XML and PBF. Ways become edges between their junctions.
#include <fmt/core.h>

#include <algorithm>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <unordered_map>

#include "io/read/formats.hpp"
#include "io/read/osm_checks.hpp"
#include "io/read/text/encoding.hpp"
#include "io/read/text/limits.hpp"

namespace wideberth {
namespace {

using OsmId = osmium::object_id_type;

/// "key", "key=a,b" or "key!=a,b".
class TagFilter {
 public:
  explicit TagFilter(std::string_view text) {
    const std::size_t equals = std::min(text.find('='), text.size());
    negated_ = equals > 0 && text[equals - 1] == '!';
    key_ = trim(text.substr(0, equals - negated_));
    values_ = split(text.substr(equals), "=,|");
    if (key_.empty() || (equals < text.size() && values_.empty())) {
      throw InputError("a tag filter is key, key=a,b or key!=a,b, not " + in_quotes(text));
    }
  }

  [[nodiscard]] const std::string& key() const { return key_; }

  [[nodiscard]] bool passes(const osmium::Way& way) const {
    const std::string_view value = way.get_value_by_key(key_.c_str(), "");
    const auto is_value = [&](std::string_view listed) { return trim(listed) == value; };
    const bool matches = values_.empty() ? !value.empty() && value != "nan"
                                         : std::any_of(values_.begin(), values_.end(), is_value);
    return matches != negated_;
  }

 private:
  std::string key_;
  std::vector<std::string_view> values_;
  bool negated_;
};

struct OsmWay {
  /// In the direction of travel.
  std::vector<OsmId> nodes;
  bool one_way = false;
  std::vector<std::pair<std::string, std::string>> tags;
};

struct OsmNode {
  osmium::Location location;
  /// An end of a way counts twice, so more than one visit makes a junction.
  int visits = 0;
  bool added = false;
  std::string name;
};

class OsmReader {
 public:
  OsmReader(Source& source, const ReadOptions& options) : source_(source) {
    for (const std::string& text : options.tags) filters_.emplace_back(text);
    if (filters_.empty()) filters_.emplace_back("highway");
  }

  void read(Builder& builder) {
    each<osmium::Way>([&](const osmium::Way& way) { consider(way); });
    if (ways_.empty()) {
      source_.fail(
          fmt::format("no way passes the filter on the tag {}", in_quotes(filters_[0].key())));
    }
    each<osmium::Node>([&](const osmium::Node& node) {
      const auto used = nodes_.find(node.id());
      if (used == nodes_.end()) return;
      used->second.location = node.location();
      used->second.name = node.get_value_by_key("name", "");
    });
    for (const OsmWay& way : ways_) add_edges(way, builder);

    std::vector<std::string>& notes = builder.draft().notes;
    notes.push_back(fmt::format("kept {} of {}", ways_.size(), count_of(all_ways_, "way")));
    if (stubs_ > 0) notes.push_back(fmt::format("dropped {} of one node", count_of(stubs_, "way")));
    const auto missing = std::count_if(nodes_.begin(), nodes_.end(), [](const auto& entry) {
      return !entry.second.location.valid();
    });
    if (missing > 0) {
      notes.push_back(fmt::format("cut ways at {} outside the file", count_of(missing, "node")));
    }
  }

 private:
  /// libosmium is handed bytes, never a name, since it would fetch one that looks like an address.
  template <typename Object, typename Visit>
  void each(Visit visit) {
    const std::string_view bytes = source_.text();
    const char* format = source_.container() == Container::OsmPbf ? "pbf" : "osm";
    osmium::thread::Pool pool(1);
    osmium::io::Reader reader(osmium::io::File(bytes.data(), bytes.size(), format), pool,
                              osmium::osm_entity_bits::from_item_type(Object::itemtype),
                              osmium::io::read_meta::no);
    std::size_t expanded = 0;
    while (const osmium::memory::Buffer buffer = reader.read()) {
      source_.watch().check();
      expanded += buffer.committed();
      if (expanded > limits::expanded_bytes(bytes.size())) {
        source_.fail("it expands past the limit for a file of its size");
      }
      for (const Object& object : buffer.select<Object>()) visit(object);
    }
  }

  void consider(const osmium::Way& way) {
    ++all_ways_;
    const auto passes = [&](const TagFilter& filter) { return filter.passes(way); };
    if (!std::all_of(filters_.begin(), filters_.end(), passes)) return;
    if (way.nodes().size() < 2) {
      ++stubs_;
      return;
    }
    OsmWay& kept = ways_.emplace_back();
    for (const osmium::NodeRef& node : way.nodes()) {
      kept.nodes.push_back(node.ref());
      ++nodes_[node.ref()].visits;
    }
    ++nodes_[kept.nodes.front()].visits;
    ++nodes_[kept.nodes.back()].visits;

    const std::string_view oneway = way.get_value_by_key("oneway", "");
    if (oneway == "-1") std::reverse(kept.nodes.begin(), kept.nodes.end());
    kept.one_way =
        to_boolean(oneway).value_or(oneway == "-1" || way.tags().has_tag("junction", "roundabout"));
    kept.tags.emplace_back("way", std::to_string(way.id()));
    for (const char* key : {"highway", "name", "ref", "bridge", "tunnel"}) keep_tag(way, key);
    for (const TagFilter& filter : filters_) keep_tag(way, filter.key().c_str());
  }

  void keep_tag(const osmium::Way& way, const char* key) {
    if (const char* value = way.get_value_by_key(key)) {
      ensure_utf8(ways_.back().tags.emplace_back(key, value).second);
    }
  }

  [[nodiscard]] bool is_present(OsmId id) const { return nodes_.at(id).location.valid(); }
  static Point position(const OsmNode& node) { return {node.location.lon(), node.location.lat()}; }

  void add_edges(const OsmWay& way, Builder& builder) {
    const std::vector<OsmId>& ids = way.nodes;
    std::vector<Point> line;
    OsmId start = 0;
    for (std::size_t i = 0; i < ids.size(); ++i) {
      source_.watch().tick();
      if (!is_present(ids[i])) continue;
      const OsmNode& node = nodes_.at(ids[i]);
      if (line.empty()) start = ids[i];
      line.push_back(position(node));
      const bool goes_on = i + 1 < ids.size() && is_present(ids[i + 1]);
      if (line.size() > 1 && (!goes_on || node.visits > 1 || !node.name.empty())) {
        add_edge(way, std::exchange(start, ids[i]), ids[i], std::exchange(line, {position(node)}),
                 builder);
      }
      if (!goes_on) line.clear();
    }
  }

  void add_edge(const OsmWay& way, OsmId from, OsmId to, std::vector<Point> line,
                Builder& builder) {
    const std::string source = add_node(from, builder);
    const std::string target = add_node(to, builder);
    record_.start({});
    record_.fields = {{"source", source}, {"target", target}};
    for (const auto& [key, value] : way.tags) record_.fields.push_back({key, value, false, {}});
    record_.shape.lines.push_back(std::move(line));
    builder.add_edge(record_, way.one_way);
  }

  std::string add_node(OsmId id, Builder& builder) {
    std::string text = std::to_string(id);
    OsmNode& node = nodes_.at(id);
    if (std::exchange(node.added, true)) return text;
    ensure_utf8(node.name);
    record_.start({});
    record_.fields = {{"id", text, true}, {"label", node.name}};
    record_.shape.points.push_back(position(node));
    builder.add_node(record_);
    return text;
  }

  Source& source_;
  std::vector<TagFilter> filters_;
  std::size_t all_ways_ = 0;
  std::size_t stubs_ = 0;
  std::vector<OsmWay> ways_;
  std::unordered_map<OsmId, OsmNode> nodes_;
  Record record_;
};

}  // namespace

void read_osm(Source& source, Builder& builder, const ReadOptions& options) {
  const bool is_pbf = source.container() == Container::OsmPbf;
  builder.draft().format = is_pbf ? "OSM PBF" : "OSM XML";
  builder.declare_crs("lonlat");
  try {
    if (is_pbf) {
      check_pbf_blocks(source);
    } else {
      check_osm_coordinates(source);
    }
    OsmReader(source, options).read(builder);
  } catch (const InputError&) {
    throw;
  } catch (const Interrupted&) {
    throw;
  } catch (const std::exception& error) {
    // libosmium and protozero report a damaged file by many types.
    std::string cause = error.what();
    ensure_utf8(cause);
    source.fail(cause);
  }
}

}  // namespace wideberth
