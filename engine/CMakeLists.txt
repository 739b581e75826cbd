# LEMON's headers do not compile as C++20, so the files that include them are built apart as C++17.
file(GLOB lemon_sources CONFIGURE_DEPENDS graph/lemon/*.cpp)
add_library(arcwalk-lemon OBJECT ${lemon_sources})
set_target_properties(arcwalk-lemon PROPERTIES CXX_STANDARD 17)
target_include_directories(arcwalk-lemon PRIVATE . public)
target_link_libraries(arcwalk-lemon PRIVATE deps::lemon)
arcwalk_warnings(arcwalk-lemon)
target_compile_options(arcwalk-lemon PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

# The table of coordinate systems, from PROJ's database.
find_program(ARCWALK_PYTHON python3 NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_file(ARCWALK_PROJ_DATABASE proj.db PATHS /usr/share /usr/local/share /opt/homebrew/share PATH_SUFFIXES proj
  NO_CMAKE_FIND_ROOT_PATH REQUIRED)
set(catalogue "${CMAKE_CURRENT_BINARY_DIR}/catalogue_table.cpp")
add_custom_command(OUTPUT "${catalogue}"
  COMMAND "${ARCWALK_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/streets/projections/write_catalogue.py"
    "${ARCWALK_PROJ_DATABASE}" "${catalogue}"
  DEPENDS streets/projections/write_catalogue.py "${ARCWALK_PROJ_DATABASE}"
  COMMENT "Listing the coordinate systems" VERBATIM)

# The parts that the page loads only when a file or a proof needs them. See web/light_engine.hpp.
file(GLOB heavy_sources CONFIGURE_DEPENDS streets/projections/*.cpp io/crs/look_up.cpp io/crs/wkt_tree.cpp
  io/layers/database.cpp io/layers/geopackage.cpp io/exports/geopackage_writer.cpp io/rare_formats.cpp io/text/decoder.cpp lp/*.cpp
  problems/route/proof/*.cpp problems/route/legal/proof/*.cpp problems/tree/regret/levels.cpp problems/path/regret/potentials.cpp)
foreach(name bound/cuts search/search search/districts search/team search/anneal search/chains search/rebuild search/exchange)
  list(APPEND heavy_sources "${CMAKE_CURRENT_SOURCE_DIR}/problems/fleet/${name}.cpp")
endforeach()
add_library(arcwalk-heavy OBJECT ${heavy_sources} "${catalogue}")
target_include_directories(arcwalk-heavy PRIVATE . public)
target_link_libraries(arcwalk-heavy PRIVATE deps::fmt deps::fast_float deps::nlohmann deps::pugixml deps::sqlite deps::geographic deps::highs)
set_source_files_properties("${catalogue}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# HiGHS is always built without its asserts, and its headers must agree.
set_source_files_properties(lp/simplex.cpp PROPERTIES COMPILE_DEFINITIONS NDEBUG)
arcwalk_compile_in_groups(arcwalk-heavy lp problems/fleet problems)
arcwalk_warnings(arcwalk-heavy)

# The library as others see it, with the headers of public/ alone.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/engine/(cli|graph/lemon)/[^/]*$")
list(REMOVE_ITEM sources ${heavy_sources})
set(wordy_objects "")
if(EMSCRIPTEN)
  # What mostly makes sentences and pages, or reads small files, is built for size, to keep the download small. Emscripten then inlines
  # nothing, which would make a solver or a reader five times as slow.
  set(wordy_folders lesson classroom documents api public problems/exercise)
  set(wordy_files report problem drafting "[a-z_]*steps" "exercise[a-z_]*" registry request option call
    cues cue_sheet route_picture losses workbook_writer pace_rules_file
    edge_list_header headings matrix_shape archive places crs regret turn_file turn_options selection osm_turns amounts
    "fleet/(terms|refusal|words|write|solution|solve|textbook|workshop|verify|timetable)" "fleet/(model|bound)/[a-z]+")
  list(JOIN wordy_folders "|" wordy_folders)
  list(JOIN wordy_files "|" wordy_files)
  set(wordy "/engine/(${wordy_folders})/|/(${wordy_files})\\.cpp$")
  set(wordy_sources ${sources})
  list(FILTER wordy_sources INCLUDE REGEX "${wordy}")
  list(FILTER sources EXCLUDE REGEX "${wordy}")
  add_library(arcwalk-wordy OBJECT ${wordy_sources})
  target_include_directories(arcwalk-wordy PRIVATE . public)
  target_link_libraries(arcwalk-wordy PRIVATE deps::nlohmann deps::fmt deps::fast_float deps::pugixml deps::deflate)
  target_compile_definitions(arcwalk-wordy PRIVATE ARCWALK_VERSION="${PROJECT_VERSION}")
  target_compile_options(arcwalk-wordy PRIVATE -Os)
  arcwalk_compile_in_groups(arcwalk-wordy io "problems/(route|sweep)" "problems/(priority|apriori)" problems/fleet "problems|lesson")
  arcwalk_warnings(arcwalk-wordy)
  set(wordy_objects $<TARGET_OBJECTS:arcwalk-wordy>)
endif()
file(GLOB public_headers CONFIGURE_DEPENDS public/arcwalk/*.hpp)
add_library(arcwalk-library STATIC ${sources} $<TARGET_OBJECTS:arcwalk-lemon> ${wordy_objects})
add_library(arcwalk::arcwalk ALIAS arcwalk-library)
set_target_properties(arcwalk-library PROPERTIES OUTPUT_NAME arcwalk EXPORT_NAME arcwalk)
target_sources(arcwalk-library PUBLIC FILE_SET HEADERS BASE_DIRS public FILES ${public_headers})
target_include_directories(arcwalk-library PRIVATE .)
target_compile_features(arcwalk-library PUBLIC cxx_std_20)
# Once it is installed, packaging/arcwalk-config.cmake brings these.
target_link_libraries(arcwalk-library
  PUBLIC $<BUILD_INTERFACE:deps::nlohmann>
  PRIVATE "$<BUILD_INTERFACE:deps::fmt;deps::fast_float;deps::protozero;deps::pugixml;deps::deflate>")
if(NOT EMSCRIPTEN)
  target_sources(arcwalk-library PRIVATE $<TARGET_OBJECTS:arcwalk-heavy> $<TARGET_OBJECTS:highs>)
  find_package(Threads REQUIRED)
  target_link_libraries(arcwalk-library PRIVATE "$<BUILD_INTERFACE:deps::sqlite;deps::geographic;Threads::Threads>")
endif()
target_compile_definitions(arcwalk-library PRIVATE ARCWALK_VERSION="${PROJECT_VERSION}")
arcwalk_compile_in_groups(arcwalk-library
  "graph|model" "io/(crs|layers|tracks|packing|graphs)|streets" io "problems/(route|sweep)" "problems/(priority|apriori)"
  problems/fleet "problems|lesson")
arcwalk_warnings(arcwalk-library)

# The same library with its internal headers, for this project's own programs.
add_library(arcwalk-engine INTERFACE)
target_include_directories(arcwalk-engine INTERFACE .)
target_link_libraries(arcwalk-engine INTERFACE arcwalk-library deps::fmt)

# The same with its heavy parts, which under Emscripten a program has to ask for.
add_library(arcwalk-full-engine INTERFACE)
target_link_libraries(arcwalk-full-engine INTERFACE arcwalk-engine)
if(EMSCRIPTEN)
  target_link_libraries(arcwalk-full-engine INTERFACE $<TARGET_OBJECTS:arcwalk-heavy> $<TARGET_OBJECTS:highs> arcwalk-heavy)
endif()

if(ARCWALK_CLI AND NOT EMSCRIPTEN)
  arcwalk_header_library(CLI CLI.hpp libcli11-dev)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  list(FILTER cli_sources EXCLUDE REGEX "/main.cpp$")
  add_library(arcwalk-commands STATIC ${cli_sources})
  target_link_libraries(arcwalk-commands PUBLIC arcwalk-engine PRIVATE deps::CLI deps::fast_float)
  add_executable(arcwalk cli/main.cpp)
  target_link_libraries(arcwalk PRIVATE arcwalk-commands)
  # Parsing arguments takes no time, and optimising the parser takes half a minute.
  set_source_files_properties(cli/arguments.cpp PROPERTIES
    COMPILE_OPTIONS -O0 COMPILE_DEFINITIONS ARCWALK_VERSION="${PROJECT_VERSION}")
  arcwalk_compile_in_groups(arcwalk-commands)
  arcwalk_warnings(arcwalk-commands)
  arcwalk_warnings(arcwalk)
endif()
