cmake_minimum_required(VERSION 3.25)
project(arcwalk VERSION 0.1.0 LANGUAGES C CXX)

option(ARCWALK_CLI "Build the command line" ${PROJECT_IS_TOP_LEVEL})
option(ARCWALK_APP "Build the desktop app, or under Emscripten the site" ${PROJECT_IS_TOP_LEVEL})
option(ARCWALK_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(ARCWALK_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
set(ARCWALK_OUTPUT_DIR "${PROJECT_BINARY_DIR}" CACHE PATH "The folder that receives bin/ and site/")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)

add_subdirectory(engine)
if(ARCWALK_TESTS AND NOT EMSCRIPTEN)
  enable_testing()
  add_subdirectory(tests)
endif()
if(ARCWALK_TESTS)
  add_subdirectory(tests/bench EXCLUDE_FROM_ALL)
endif()
