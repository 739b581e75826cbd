# Two WebAssembly modules. `app` is the page with a light engine, and its worker runs it too. `engine` is the full
# engine alone: the npm package, and the page's worker from the first file or proof that needs it.

function(arcwalk_module name factory)
  add_executable(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  # Whoever loads a module hands it its WebAssembly, so the loader needs no code for Node or for files.
  target_link_options(${name} PRIVATE --bind --no-entry -sMODULARIZE -sEXPORT_NAME=${factory}
    -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB)
  target_compile_options(${name} PRIVATE -Os)
  arcwalk_compile_in_groups(${name})
  arcwalk_warnings(${name})
endfunction()

arcwalk_module(app createApp page_module.cpp inspect.cpp web_platform.cpp worker_module.cpp light_engine.cpp)
target_link_libraries(app PRIVATE arcwalk-ui)
target_link_options(app PRIVATE -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
  "--pre-js=${CMAKE_CURRENT_SOURCE_DIR}/decode-text.js")
set_target_properties(app PROPERTIES LINK_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/decode-text.js")

arcwalk_module(engine createEngine engine_module.cpp worker_module.cpp)
target_link_libraries(engine PRIVATE arcwalk-full-engine)
# That ending makes the loader an ES module.
set_target_properties(engine PROPERTIES SUFFIX .mjs)

set(site "${ARCWALK_OUTPUT_DIR}/site")
file(GLOB page CONFIGURE_DEPENDS page/*.js)
find_program(ARCWALK_NODE node NO_CMAKE_FIND_ROOT_PATH REQUIRED)
add_custom_target(site ALL
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${site}"
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${PROJECT_SOURCE_DIR}/index.html" ${page} app.js app.wasm engine.wasm
    "${ARCWALK_LICENCES}" "${site}"
  COMMAND "${ARCWALK_NODE}" "${CMAKE_CURRENT_SOURCE_DIR}/plain-loader.mjs" engine.mjs "${site}/engine.js"
  COMMAND "${ARCWALK_NODE}" "${CMAKE_CURRENT_SOURCE_DIR}/single-file.mjs" "${site}"
  DEPENDS app engine VERBATIM)

set(package "${ARCWALK_OUTPUT_DIR}/npm")
configure_file(package/package.json.in package.json)
# The published types are the shared ones, and then those of each problem.
file(GLOB problem_types CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/engine/problems/*/*.d.mts")
add_custom_command(OUTPUT arcwalk.d.mts
  COMMAND "${CMAKE_COMMAND}" -E cat "${CMAKE_CURRENT_SOURCE_DIR}/package/arcwalk.d.mts" ${problem_types} > arcwalk.d.mts
  DEPENDS package/arcwalk.d.mts ${problem_types})
add_custom_target(npm ALL
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${package}"
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different package.json engine.mjs engine.wasm
    "${CMAKE_CURRENT_SOURCE_DIR}/package/arcwalk.mjs" arcwalk.d.mts
    "${PROJECT_SOURCE_DIR}/LICENSE" "${ARCWALK_LICENCES}" "${package}"
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${PROJECT_SOURCE_DIR}/docs/javascript.md" "${package}/README.md"
  DEPENDS engine arcwalk.d.mts VERBATIM)
