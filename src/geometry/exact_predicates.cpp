// A determinant is computed in doubles first, and again without rounding if it is too near 0 to
// trust. Expansions and error bounds are those of Shewchuk, "Adaptive Precision Floating-Point
// Arithmetic and Fast Robust Geometric Predicates" (1997).
#include "geometry/exact_predicates.hpp"

#include <cmath>
#include <vector>

namespace wideberth {
namespace {

/// An exact sum of doubles that do not overlap, from the smallest to the largest.
class Expansion {
 public:
  Expansion() = default;
  Expansion(double minuend, double subtrahend) {
    add(minuend);
    add(-subtrahend);
  }

  [[nodiscard]] double leading() const { return terms_.empty() ? 0 : terms_.back(); }

  friend Expansion operator+(Expansion sum, const Expansion& other) {
    for (const double term : other.terms_) sum.add(term);
    return sum;
  }
  friend Expansion operator-(Expansion sum, const Expansion& other) {
    for (const double term : other.terms_) sum.add(-term);
    return sum;
  }
  friend Expansion operator*(const Expansion& one, const Expansion& other) {
    Expansion product;
    for (const double a : one.terms_) {
      for (const double b : other.terms_) {
        product.add(std::fma(a, b, -(a * b)));
        product.add(a * b);
      }
    }
    return product;
  }

 private:
  void add(double carry) {
    if (carry == 0) return;
    std::size_t kept = 0;
    for (const double term : terms_) {
      const double sum = carry + term;
      const double share = sum - carry;
      const double error = (carry - (sum - share)) + (term - share);
      if (error != 0) terms_[kept++] = error;
      carry = sum;
    }
    terms_.resize(kept);
    if (carry != 0) terms_.push_back(carry);
  }

  std::vector<double> terms_;
};

struct ExactStep {
  ExactStep(Point to, Point from) : x(to.x, from.x), y(to.y, from.y) {}
  [[nodiscard]] Expansion cross(const ExactStep& other) const { return x * other.y - y * other.x; }
  [[nodiscard]] Expansion squared() const { return x * x + y * y; }

  Expansion x;
  Expansion y;
};

}  // namespace

double exact_turn(Point a, Point b, Point c) {
  const double left = (a.x - c.x) * (b.y - c.y);
  const double right = (a.y - c.y) * (b.x - c.x);
  if (std::abs(left - right) >= 4e-16 * (std::abs(left) + std::abs(right))) return left - right;
  return ExactStep(a, c).cross(ExactStep(b, c)).leading();
}

double exact_in_circle(Point a, Point b, Point c, Point p) {
  double determinant = 0;
  double magnitude = 0;
  const auto add_minor = [&](Point u, Point v, Point w) {
    const double lift = (u.x - p.x) * (u.x - p.x) + (u.y - p.y) * (u.y - p.y);
    const double left = (v.x - p.x) * (w.y - p.y);
    const double right = (v.y - p.y) * (w.x - p.x);
    determinant += lift * (left - right);
    magnitude += lift * (std::abs(left) + std::abs(right));
  };
  add_minor(a, b, c);
  add_minor(b, c, a);
  add_minor(c, a, b);
  if (std::abs(determinant) > 1.2e-15 * magnitude) return determinant;

  const ExactStep u(a, p);
  const ExactStep v(b, p);
  const ExactStep w(c, p);
  return (u.squared() * v.cross(w) + v.squared() * w.cross(u) + w.squared() * u.cross(v)).leading();
}

}  // namespace wideberth
