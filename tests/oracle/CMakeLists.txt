# LEMON's headers do not compile as C++20.
add_library(lemon-oracle STATIC port_gadget.cpp)
set_target_properties(lemon-oracle PROPERTIES CXX_STANDARD 17)
target_include_directories(lemon-oracle PUBLIC ..)
target_link_libraries(lemon-oracle PRIVATE deps::lemon)
arcwalk_warnings(lemon-oracle)
