find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)
find_package(simdjson REQUIRED)
find_package(TBB REQUIRED)
pkg_check_modules(Cbc REQUIRED IMPORTED_TARGET cbc)
pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET geographiclib)

set(WIDEBERTH_DEPENDENCIES
  Boost::headers
  fmt::fmt
  PkgConfig::Cbc
  PkgConfig::GeographicLib
  pugixml::pugixml
  simdjson::simdjson
  TBB::tbb
  Threads::Threads
  ${CMAKE_DL_LIBS})
