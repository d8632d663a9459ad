// The fuzzers test our parsers, not GDAL's, so to them it is not installed.
#include "io/gdal/library.hpp"
#include "wideberth/error.hpp"

namespace wideberth::gdal {

void load(std::string_view /*purpose*/) { throw InputError("GDAL is not installed"); }
void* symbol(const char* /*name*/) { throw InputError("GDAL is not installed"); }
QuietErrors::QuietErrors() { load(""); }
QuietErrors::~QuietErrors() {}

}  // namespace wideberth::gdal
