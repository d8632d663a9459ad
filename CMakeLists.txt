cmake_minimum_required(VERSION 3.22)
project(wideberth VERSION 0.1.0 LANGUAGES CXX)

option(WIDEBERTH_TESTS "Build the tests" OFF)
option(WIDEBERTH_PYTHON "Build the Python package" OFF)
option(WIDEBERTH_BENCH "Build the program that the benchmark needs" OFF)
option(WIDEBERTH_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(WIDEBERTH_FAST_START "Link the command with static libraries where there are any" ON)
option(WIDEBERTH_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(Compiler)
include(Prerequisites)
include(Dependencies)
include(FastStart)

add_library(wideberth STATIC)
add_library(wideberth::wideberth ALIAS wideberth)
wideberth_add_sources(wideberth ${PROJECT_SOURCE_DIR}/src)
target_compile_features(wideberth PUBLIC cxx_std_20)
target_include_directories(wideberth
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>
  PRIVATE src)
target_link_libraries(wideberth PRIVATE ${WIDEBERTH_DEPENDENCIES})

add_subdirectory(cli)
include(Install)

if(WIDEBERTH_PYTHON)
  add_subdirectory(python)
endif()

if(WIDEBERTH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(WIDEBERTH_BENCH)
  add_subdirectory(bench)
endif()
