#pragma once

// OpenGL 3.2 on the desktop and WebGL 2 in the browser, of which we use only what both have.

#if defined(__EMSCRIPTEN__)
#include <GLES3/gl3.h>
#elif defined(__APPLE__)
#include <OpenGL/gl3.h>
#else
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#endif

namespace arcwalk::ui {

#if defined(__EMSCRIPTEN__)
inline constexpr const char* kGlslVersion = "#version 300 es";
#else
inline constexpr const char* kGlslVersion = "#version 150";
#endif

}  // namespace arcwalk::ui
