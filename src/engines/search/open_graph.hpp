#pragma once

#include <cstdint>
#include <memory_resource>
#include <optional>
#include <span>
#include <vector>

#include "core/flat_map.hpp"
#include "engines/search/lines.hpp"

namespace wideberth {

/// The part of the network that is open to one pair, unfolded as far as searches have gone. Its
/// sites are numbered from 0 as they are met, a page of neighbours at a time, so tables over it are
/// as small as what was visited.
class OpenGraph {
 public:
  using Site = std::int32_t;
  static constexpr int page_size = 16;

  /// An edge at a site. No route passes a terminal on its way, so none leads into the source or out
  /// of the target.
  struct Way {
    Site other;
    Element edge : 30;
    bool outwards : 1;
    bool inwards : 1;
    double cost;
    Bits bits;
  };

  OpenGraph(const Subproblem& problem, int place, EdgeWinds& edge_winds);

  [[nodiscard]] Site source() const { return source_; }
  [[nodiscard]] Site target() const { return target_; }
  [[nodiscard]] bool terminals_are_open() const;
  [[nodiscard]] int site_count() const { return static_cast<int>(sites_.size()); }
  [[nodiscard]] NodeId node(Site site) const { return sites_[site].node; }
  /// Lower bounds on the cost from the source, and to the target.
  [[nodiscard]] double least_from_source(Site site) const { return sites_[site].from_source; }
  [[nodiscard]] double least_to_target(Site site) const { return sites_[site].to_target; }

  /// Lasts as long as the graph.
  std::span<const Way> ways(Site site) {
    if (!sites_[site].unfolded) unfold(site);
    return sites_[site].ways;
  }

  /// Those that any of its ways crosses.
  Bits spokes_at(Site site);
  /// Whether a way flips a knot's bit, for a walk that has crossed these lines on its way to the
  /// site.
  bool flips(Knot knot, Site site, const Way& way, Bits crossed);

  Column column_of(Walk walk);

 private:
  struct SiteData {
    NodeId node;
    bool unfolded;
    double from_source;
    double to_target;
    std::span<const Way> ways;
  };

  Site site_of(NodeId node);
  void unfold(Site site);

  const Subproblem& problem_;
  int place_;
  Pair terminals_;
  EdgeWinds& edge_winds_;
  std::vector<std::optional<Bits>> spokes_;
  std::pmr::monotonic_buffer_resource ways_{4096};
  FlatMap<Site> site_of_;
  std::vector<SiteData> sites_;
  Site source_;
  Site target_;
};

}  // namespace wideberth
