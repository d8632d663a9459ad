#include "wideberth/survey.hpp"

#include <gmock/gmock.h>
#include <unistd.h>

#include <atomic>
#include <fstream>
#include <sstream>

#include "wideberth/error.hpp"

namespace wideberth {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// A square of side 4 with a tail at its first corner. Nothing has a backup to the tail.
Instance square_with_tail(bool one_way = false) {
  NetworkData data;
  data.nodes = {{"a", Point{0, 0}},
                {"=b", Point{4, 0}},
                {"c, \"ç\"", Point{4, 4}},
                {"d", Point{0, 4}},
                {"tail", Point{-4, -4}}};
  data.edges = {{0, 1, one_way}, {1, 2}, {2, 3}, {3, 0}, {0, 4}};
  return {Network(std::move(data))};
}

Survey backups(const std::string& separation = "0.5") {
  return plan_survey(square_with_tail(), {.routes = 2, .separation = separation});
}

class SurveyFile : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove(path); }
  void put(const std::string& content) const { std::ofstream(path, std::ios::binary) << content; }
  [[nodiscard]] std::string content() const {
    return (std::ostringstream() << std::ifstream(path, std::ios::binary).rdbuf()).str();
  }

  std::filesystem::path path = testing::TempDir() + "survey-" + std::to_string(getpid()) + ".csv";
};

TEST(Survey, AnswersEveryPairAsSolveDoes) {
  const Survey survey = backups();
  const std::vector<SurveyRow> rows = run_survey(survey);
  ASSERT_EQ(rows.size(), 10);
  for (int i = 0; i < rows.size(); ++i) {
    const Pair pair = survey.question.problem.pairs[i];
    const Result alone = solve(survey.question.network, {{pair, pair}, 0.5});
    EXPECT_EQ(rows[i].pair, i);
    EXPECT_EQ(rows[i].status, pair.target == 4 ? Status::Infeasible : Status::Optimal);
    EXPECT_EQ(rows[i].cost, alone.cost);
  }
}

TEST(Survey, AsksBothDirectionsIfAnEdgeIsOneWay) {
  EXPECT_EQ(plan_survey(square_with_tail(true), {}).question.problem.pairs.size(), 20);
}

TEST(Survey, TakesEachSiteOnceAndNoBarredOne) {
  const Survey survey =
      plan_survey(square_with_tail(), {.barred_nodes = {"d"}}, {"tail", "a", "d", "tail"});
  EXPECT_EQ(survey.question.problem.pairs, std::vector({Pair{4, 0}}));
}

TEST(Survey, RefusesTooManyPairs) {
  NetworkData data;
  for (int i = 0; i < 2001; ++i) data.nodes.push_back({std::to_string(i)});
  EXPECT_THAT([&] { return plan_survey({Network(data)}, {}); },
              ThrowsMessage<InputError>(HasSubstr("2001000 pairs")));
}

TEST(Survey, BlamesOnlyTheSiteThatIsCutOff) {
  const Survey survey = backups();
  const std::string text = render(survey, run_survey(survey), Format::Text);
  EXPECT_THAT(text, HasSubstr("6 of 10 pairs have 2 routes more than 0.5 apart"));
  EXPECT_THAT(text, HasSubstr("pairs that fail\ntail           4 of 4\n\n"));
}

TEST_F(SurveyFile, ResumesFromACutAtAnyByte) {
  const Survey survey = backups();
  const std::string expected = render(survey, run_survey(survey, {.file = path}), Format::Json);
  const std::string whole = content();
  EXPECT_THAT(whole, HasSubstr("0,a,'=b,optimal,2,16,16,"));
  for (std::size_t size = 0; size <= whole.size(); size += size < 200 ? 1 : 13) {
    put(whole.substr(0, size));
    std::vector<int> counts;
    const SurveyOptions options{.file = path,
                                .on_progress = [&](int done) { counts.push_back(done); }};
    ASSERT_EQ(render(survey, run_survey(survey, options), Format::Json), expected) << size;
    ASSERT_EQ(content(), whole) << size;
    const auto kept = std::max<long>(0, std::ranges::count(whole.substr(0, size), '\n') - 1);
    ASSERT_EQ(counts.size(), 11 - kept) << size;
  }
}

TEST_F(SurveyFile, KeepsNoRowThatWasCutShort) {
  std::atomic<bool> stop = false;
  SurveyOptions options{.file = path, .on_progress = [&](int done) { stop = done >= 3; }};
  options.search.threads = 1;
  options.search.interrupted = [&] { return stop.load(); };
  EXPECT_EQ(run_survey(backups(), options).size(), 3);
  EXPECT_EQ(std::ranges::count(content(), '\n'), 4);
}

TEST_F(SurveyFile, LeavesOtherFilesAsTheyAre) {
  const Survey other = backups("0.6");
  for (const std::string& text : {render(other, run_survey(other), Format::Csv),
                                  std::string("my,own\n1,2"), std::string("notes")}) {
    put(text);
    EXPECT_THAT([&] { return run_survey(backups(), {.file = path}); },
                ThrowsMessage<InputError>(HasSubstr("remove the file")));
    EXPECT_EQ(content(), text);
  }
}

TEST_F(SurveyFile, IsNotMadeForABadQuestion) {
  EXPECT_THAT([&] { return run_survey(backups(""), {.file = path}); },
              ThrowsMessage<InputError>(HasSubstr("no separation")));
  EXPECT_FALSE(std::filesystem::exists(path));
}

TEST_F(SurveyFile, ServesOneSurveyAtATime) {
  const auto start_another = [&](int /*done*/) {
    static_cast<void>(run_survey(backups(), {.file = path}));
  };
  EXPECT_THAT([&] { return run_survey(backups(), {.file = path, .on_progress = start_another}); },
              ThrowsMessage<InputError>(HasSubstr("another survey is writing")));
}

}  // namespace
}  // namespace wideberth
