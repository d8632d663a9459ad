// Graphs and frames go through the same builder as files do, so that an attribute such as `pos`,
// `Longitude` or `source` means the same wherever it comes from.

#include "arrays.hpp"
#include "io/read/assemble/builder.hpp"
#include "io/read/assemble/finish.hpp"
#include "prepare.hpp"

namespace wideberth::python {
namespace {

class Records {
 public:
  explicit Records(const std::string& crs) { builder_.declare_crs(crs); }

  void add_node(nb::handle id, nb::handle attributes, const std::vector<Positions>& points) {
    start(nb::make_tuple(id), {"id"}, attributes, points, {});
    builder_.add_node(record_);
  }

  void add_edge(const nb::tuple& ends, bool directed, nb::handle attributes,
                const std::vector<Positions>& lines) {
    start(ends, {"source", "target"}, attributes, {}, lines);
    builder_.add_edge(record_, directed);
  }

  void add_feature(nb::handle attributes, const std::vector<Positions>& points,
                   const std::vector<Positions>& lines) {
    start(nb::tuple(), {}, attributes, points, lines);
    unused_ += !builder_.add_feature(record_);
  }

  void end_nodes() { builder_.end_nodes_file(); }
  void end_features() { builder_.end_features(unused_); }

  Prepared finish(const std::string& format, const nb::dict& keywords) {
    builder_.draft().format = format;
    return prepare(keywords, "", [&](const ReadOptions& options) {
      return wideberth::finish(std::move(builder_.draft()), options);
    });
  }

 private:
  /// The `leading` values come first, under `keys`, and so win over attributes of the same name.
  void start(const nb::tuple& leading, std::initializer_list<std::string_view> keys,
             nb::handle attributes, const std::vector<Positions>& points,
             const std::vector<Positions>& lines) {
    record_.start({});
    texts_.clear();
    for (std::size_t i = 0; i < keys.size(); ++i) add_field(keys.begin()[i], leading[i]);
    for (const auto& [key, value] : nb::cast<nb::dict>(attributes)) add_field(text_of(key), value);
    for (const Positions& part : points) {
      for (const Point point : points_of(part)) record_.shape.points.push_back(point);
    }
    for (const Positions& part : lines) {
      if (part.shape(0) > 0) record_.shape.lines.push_back(points_of(part));
    }
  }

  void add_field(std::string_view key, nb::handle value) {
    if (value.is_none()) return;
    record_.fields.push_back({key, text_of(value), !nb::isinstance<nb::str>(value)});
  }

  std::string_view text_of(nb::handle value) {
    Py_ssize_t size = 0;
    const char* text = PyUnicode_AsUTF8AndSize(texts_.emplace_back(value).ptr(), &size);
    if (text == nullptr) throw nb::python_error();
    return {text, static_cast<std::size_t>(size)};
  }

  Builder builder_;
  Record record_;
  /// What the record's fields point into.
  std::vector<nb::str> texts_;
  std::size_t unused_ = 0;
};

}  // namespace

void bind_records(nb::module_& module) {
  nb::class_<Records>(module, "Records")
      .def(nb::init<const std::string&>())
      .def("add_node", &Records::add_node)
      .def("add_edge", &Records::add_edge)
      .def("add_feature", &Records::add_feature)
      .def("end_nodes", &Records::end_nodes)
      .def("end_features", &Records::end_features)
      .def("finish", &Records::finish);
}

}  // namespace wideberth::python
