#pragma once

#include <string>
#include <vector>

#include "io/write/table.hpp"
#include "wideberth/query.hpp"

namespace wideberth {

/// A result or an audit, as tables, maps, reports and GIS files tell both. What it is made from
/// must outlive it.
class Account {
 public:
  Account(const Question& asked, const Result& answer);
  Account(const Question& asked, const Audit& checked);
  Account(const Account&) = delete;
  Account& operator=(const Account&) = delete;

 private:
  Result of_audit_;

 public:
  const Question& question;
  const Result& result;
  /// Null for a result.
  const Audit* audit = nullptr;
  /// "optimal", "not valid" and the like.
  std::string status;
  /// The answer in a few words: "3 routes more than 30 km apart".
  std::string headline;
  /// Status, cost, overlap, separation, space and reason, each as a name and a value.
  Rows facts;

  /// The routes' own, or else those of a reason's attempt.
  [[nodiscard]] const std::vector<WeakStretch>& weak() const;
};

/// Each has a header, and is empty if it would have nothing else.
Rows crossing_rows(const Account& account);
Rows zone_rows(const Account& account);
Rows ring_rows(const Account& account);

/// The streets or links that pass a pinch.
std::vector<std::string> names_at(const Network& network, const Pinch& pinch);
/// Its middle, if it has a position.
std::optional<Point> position_of(const Network& network, const Pinch& pinch);

}  // namespace wideberth
