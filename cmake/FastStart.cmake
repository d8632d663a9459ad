# Loading shared libraries takes several times as long as a small solve. So the command takes each
# library from its archive where the system has one. Archives come first on the link line, and
# --as-needed then drops each shared library that has nothing left to supply.
function(wideberth_link_for_fast_start target)
  if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    return()
  endif()
  # Each needs only those after it.
  foreach(name CbcSolver Cbc Cgl OsiClp ClpSolver Clp Osi CoinUtils lapack blas gfortran
               GeographicLib pugixml qhullstatic_r expat lz4 bz2 z)
    find_library(WIDEBERTH_${name}_ARCHIVE lib${name}.a PATH_SUFFIXES ${name}
                 HINTS ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
    mark_as_advanced(WIDEBERTH_${name}_ARCHIVE)
    if(WIDEBERTH_${name}_ARCHIVE)
      list(APPEND archives ${WIDEBERTH_${name}_ARCHIVE})
    endif()
  endforeach()
  target_link_libraries(${target} PRIVATE ${archives})
  target_link_options(${target} PRIVATE -no-pie LINKER:--as-needed,--gc-sections,--exclude-libs,ALL)
endfunction()
