#include <gtest/gtest.h>

#include "support/brute_force.hpp"
#include "support/case_count.hpp"
#include "support/tiny_case.hpp"
#include "verify/audit.hpp"

namespace wideberth::testing {
namespace {

void expect_same_distance(const Audit& found, const std::optional<double>& least) {
  ASSERT_EQ(found.closest.has_value(), least.has_value());
  if (found.closest && least) {
    EXPECT_NEAR(found.closest->distance, *least, 1e-7 * (1 + *least));
  }
}

TEST(VerifyAgainstOracle, AcceptsItsAnswersToEveryObjective) {
  const Features features =
      Features::all({Objective::Shortest, Objective::MostPairs, Objective::Widest});
  for (int seed = 0; seed < case_count(300); ++seed) {
    SCOPED_TRACE(seed);
    const TinyCase tiny = tiny_case(seed, features);
    const Truth truth = brute_force(tiny.network, tiny.problem);
    const Audit found = verify(tiny.network, tiny.problem, truth.routes);
    ASSERT_EQ(found.valid(), truth.status == Status::Optimal) << to_text(tiny);
    EXPECT_TRUE(same_cost(found.cost, truth.cost));
    expect_same_distance(found, truth.separation);
  }
}

TEST(VerifyAgainstOracle, JudgesAndMeasuresRandomRoutesAlike) {
  for (int seed = 0; seed < case_count(300); ++seed) {
    SCOPED_TRACE(seed);
    const TinyCase tiny = tiny_case(seed, Features::all({Objective::MostPairs}));
    const CheckedProblem problem(tiny.network, tiny.problem);
    // Routes that fit when distance does not count are the ones that test the distance.
    const Truth disjoint = brute_force(problem.with_separation(std::nullopt));
    for (const std::vector<Route>& routes : {disjoint.routes, random_routes(tiny, seed)}) {
      const Audit found = audit(problem, routes);
      const std::optional<double> least = least_distance(problem, routes);
      ASSERT_EQ(found.valid(), keep_the_rules(problem, routes)) << to_text(tiny);
      EXPECT_EQ(found.too_close.empty(), !least || *least > problem.reach());
      expect_same_distance(found, least);
    }
  }
}

TEST(TinyCases, OftenNeedDetoursOrAProofOfImpossibility) {
  constexpr int count = 200;
  int detours = 0;
  int refuted = 0;
  for (int seed = 0; seed < count; ++seed) {
    const TinyCase tiny = tiny_case(seed);
    const CheckedProblem problem(tiny.network, tiny.problem);
    if (!is_obvious(problem))
      ++(brute_force(problem).status == Status::Optimal ? detours : refuted);
  }
  EXPECT_GT(detours, count / 5);
  EXPECT_GT(refuted, count / 5);
}

}  // namespace
}  // namespace wideberth::testing
