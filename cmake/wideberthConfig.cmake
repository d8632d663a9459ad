# The library is static, so whoever links it finds its dependencies as its own build did. The
# function keeps their variables out of the caller's scope.
function(wideberth_import folder)
  include(${folder}/Prerequisites.cmake)
  include(${folder}/Dependencies.cmake)
  include(${folder}/wideberthTargets.cmake)
endfunction()

if(NOT TARGET wideberth::wideberth)
  wideberth_import(${CMAKE_CURRENT_LIST_DIR})
endif()
