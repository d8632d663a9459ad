find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
pkg_check_modules(Cbc REQUIRED IMPORTED_TARGET cbc)
pkg_check_modules(GeographicLib REQUIRED IMPORTED_TARGET geographiclib)

# Only GDAL's headers are used here. The library is loaded when a file needs it.
pkg_check_modules(Gdal REQUIRED gdal)
add_library(gdal_headers INTERFACE IMPORTED)
target_include_directories(gdal_headers INTERFACE ${Gdal_INCLUDE_DIRS})

# Archives, since every shared library adds to each start-up.
find_library(ZLIB_ARCHIVE NAMES libz.a z REQUIRED)
find_library(BZ2_ARCHIVE NAMES libbz2.a bz2 REQUIRED)
find_library(EXPAT_ARCHIVE NAMES libexpat.a expat REQUIRED)

set(WIDEBERTH_DEPENDENCIES
  Boost::headers
  fmt::fmt
  gdal_headers
  PkgConfig::Cbc
  PkgConfig::GeographicLib
  pugixml::pugixml
  ${ZLIB_ARCHIVE} ${BZ2_ARCHIVE} ${EXPAT_ARCHIVE}
  TBB::tbb
  Threads::Threads
  ${CMAKE_DL_LIBS})
