# The command, the headers, the library, and a package for find_package(wideberth).
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/wideberth)
install(TARGETS wideberth_command)
install(TARGETS wideberth EXPORT wideberthTargets)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/wideberth DESTINATION include)
install(EXPORT wideberthTargets NAMESPACE wideberth:: DESTINATION ${package_folder})

write_basic_package_version_file(${PROJECT_BINARY_DIR}/wideberthConfigVersion.cmake
  COMPATIBILITY SameMinorVersion)
install(FILES
  ${PROJECT_BINARY_DIR}/wideberthConfigVersion.cmake
  ${CMAKE_CURRENT_LIST_DIR}/wideberthConfig.cmake
  ${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake
  ${CMAKE_CURRENT_LIST_DIR}/Prerequisites.cmake
  DESTINATION ${package_folder})
