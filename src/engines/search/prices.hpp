#pragma once

#include <cstdint>
#include <vector>

#include "engines/search/subproblem.hpp"

namespace wideberth {

/// A tariff, indexed by element.
class Prices {
 public:
  explicit Prices(int element_count) : first_(element_count) {}

  /// It must last while the prices are in use.
  void assign(const Tariff& tariff);

  struct Priced {
    const Patch* clique;
    double price;
  };
  [[nodiscard]] const std::vector<Priced>& cliques() const { return cliques_; }
  [[nodiscard]] double total() const { return total_; }

  /// Calls `visit(index of a clique, the element's offset in it)` for each that holds the element.
  template <typename Visit>
  void for_each_at(Element element, Visit&& visit) const {
    for (std::int32_t at = first_[element]; at != 0; at = memberships_[at].next)
      visit(memberships_[at].clique, memberships_[at].offset);
  }

 private:
  struct Membership {
    Bits offset;
    std::int32_t clique;
    std::int32_t next;
  };

  std::vector<Priced> cliques_;
  double total_ = 0;
  /// A list for each element. Number 0 ends it.
  std::vector<Membership> memberships_;
  std::vector<std::int32_t> first_;
  std::vector<Element> priced_;
};

/// What one pair may have to pay: a toll for each clique, and another for each further visit that
/// its fixed bits can tell from the first. Tolls are numbered from 0 as they are met.
class Tolls {
 public:
  /// `pair` is the model's number, by which cliques exempt it.
  void start(const Prices& prices, int pair, Bits fixed);

  /// Calls `visit(toll)` for each that is due at an element, for a walk with these bits there.
  template <typename Visit>
  void meet(Element element, Bits bits, Visit&& visit) {
    prices_->for_each_at(element, [&](int index, Bits offset) {
      Booth& booth = booths_[index];
      if (!booth.binds) return;
      const Bits sheet = (bits ^ offset) & booth.telling;
      int toll = booth.latest;
      while (toll >= 0 && tolls_[toll].sheet != sheet) toll = tolls_[toll].earlier;
      visit(toll >= 0 ? toll : add(index, sheet));
    });
  }

  [[nodiscard]] int count() const { return static_cast<int>(tolls_.size()); }
  [[nodiscard]] double price(int toll) const { return tolls_[toll].price; }
  /// Of those met so far.
  [[nodiscard]] double total() const;

 private:
  /// A clique, as this pair sees it.
  struct Booth {
    Bits telling;
    int latest;
    bool binds;
  };
  struct Toll {
    Bits sheet;
    double price;
    /// Of the same clique, or -1.
    int earlier;
  };

  int add(int clique, Bits sheet);

  const Prices* prices_ = nullptr;
  std::vector<Booth> booths_;
  std::vector<Toll> tolls_;
};

}  // namespace wideberth
