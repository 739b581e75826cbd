# For find_package(arcwalk), which gives the target arcwalk::arcwalk.
include(CMakeFindDependencyMacro)
find_dependency(nlohmann_json 3.11)
find_dependency(fmt)
find_dependency(pugixml)
find_library(ARCWALK_DEFLATE_LIBRARY deflate)
if(NOT ARCWALK_DEFLATE_LIBRARY)
  set(arcwalk_FOUND FALSE)
  set(arcwalk_NOT_FOUND_MESSAGE "Arcwalk needs libdeflate. On Debian, install libdeflate-dev.")
elseif(NOT TARGET arcwalk::arcwalk)
  include("${CMAKE_CURRENT_LIST_DIR}/arcwalk-targets.cmake")
  target_link_libraries(arcwalk::arcwalk INTERFACE nlohmann_json::nlohmann_json
    $<LINK_ONLY:fmt::fmt> $<LINK_ONLY:pugixml::pugixml> "${ARCWALK_DEFLATE_LIBRARY}")
endif()
