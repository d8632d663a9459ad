#pragma once

#include <string>

#include "wideberth/write.hpp"

// One function for each subject and format. `render` chooses among them.

namespace wideberth {

std::string result_text(const Question& question, const Result& result);
std::string result_json(const Question& question, const Result& result);
std::string result_csv(const Question& question, const Result& result);
std::string result_svg(const Question& question, const Result& result);
std::string result_html(const Question& question, const Result& result);
std::string result_geojson(const Question& question, const Result& result);
std::string result_kml(const Question& question, const Result& result);
std::string result_geopackage(const Question& question, const Result& result);

std::string tradeoff_text(const Question& question, const Tradeoff& tradeoff);
std::string tradeoff_json(const Question& question, const Tradeoff& tradeoff);
std::string tradeoff_csv(const Question& question, const Tradeoff& tradeoff);
std::string tradeoff_svg(const Question& question, const Tradeoff& tradeoff);

std::string audit_text(const Question& question, const Audit& audit);
std::string audit_json(const Question& question, const Audit& audit);
std::string audit_svg(const Question& question, const Audit& audit);

std::string description_text(const Description& description);
std::string description_json(const Description& description);

}  // namespace wideberth
