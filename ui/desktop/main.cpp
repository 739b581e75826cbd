#include <GLFW/glfw3.h>
#include <imgui_impl_glfw.h>

#include <algorithm>
#include <cmath>
#include <csignal>
#include <cstdio>

#include "app/jobs.hpp"
#include "app/window.hpp"
#include "arcwalk/disk.hpp"
#include "desktop/desktop_platform.hpp"
#include "io/packing/archive.hpp"

namespace arcwalk::ui {
namespace {

constexpr const char* kUsage =
    "Usage: arcwalk-desktop [FILE]\n"
    "Opens a network and shows the shortest route that covers every street.\n"
    "The answer is also printed here.";

Window& window_of(GLFWwindow* handle) { return *static_cast<Window*>(glfwGetWindowUserPointer(handle)); }

/// Several files are opened as one network.
void open_paths(App& app, std::span<const char* const> paths) {
  try {
    if (paths.size() == 1) return app.open(file_at(paths[0]));
    std::vector<File> files;
    for (const char* path : paths)
      files.push_back({std::string(without_folders(path)), read_file(path).bytes});
    app.open(io::bundle_of(files));
  } catch (const Error& error) {
    app.notify(Tone::error, error.what());
  }
}

/// Dear ImGui's own callback takes the window's units for points, which they are not under any zoom.
void on_pointer_move(GLFWwindow* handle, double x, double y) {
  int width = 0;
  glfwGetWindowSize(handle, &width, nullptr);
  const double points = ImGui::GetIO().DisplaySize.x / std::max(width, 1);
  ImGui_ImplGlfw_CursorPosCallback(handle, x * points, y * points);
}

void listen(Window& window) {
  GLFWwindow* const handle = window.handle();
  glfwSetWindowUserPointer(handle, &window);
  ImGui_ImplGlfw_InstallCallbacks(handle);
  glfwSetCursorPosCallback(handle, on_pointer_move);
  glfwSetDropCallback(handle, [](GLFWwindow* target, int count, const char** paths) {
    if (count > 0) open_paths(window_of(target).app(), {paths, static_cast<std::size_t>(count)});
  });
}

double draw(Window& window) {
  int width = 0;
  int height = 0;
  float ratio = 1;
  glfwGetFramebufferSize(window.handle(), &width, &height);
  glfwGetWindowContentScale(window.handle(), &ratio, nullptr);
  if (width == 0 || height == 0) return INFINITY;
  ImGui_ImplGlfw_NewFrame();
  const double wait = window.draw({static_cast<float>(width), static_cast<float>(height)}, ratio);
  glfwSwapBuffers(window.handle());
  return wait;
}

void run(const char* path) {
  DesktopPlatform platform;
  Window window(platform, 1280, 780);
  App& app = window.app();
  glfwSwapInterval(1);
  listen(window);
  app.start(path == nullptr);
  if (path) {
    // The file comes in place of the autosaved work, even when it cannot be read.
    app.jobs().cancel();
    open_paths(app, {&path, 1});
  }
  while (!glfwWindowShouldClose(window.handle())) {
    while (const std::optional<std::string> reply = platform.worker().take_reply())
      app.jobs().receive(*reply);
    while (const std::optional<std::string> reply = platform.take_help()) app.jobs().receive_help(*reply);
    const double wait = draw(window);
    if (std::isinf(wait)) {
      glfwWaitEvents();
      window.wake();
    } else {
      // Even with no vertical sync, there are no more frames than a fast screen can show.
      glfwWaitEventsTimeout(std::max(wait, 0.004));
    }
  }
  platform.worker().stop();
  platform.stop_helpers();
}

}  // namespace
}  // namespace arcwalk::ui

int main(int count, char** arguments) {
  const std::string_view first = count > 1 ? arguments[1] : "";
  if (first == "--version") return std::puts("arcwalk-desktop " ARCWALK_VERSION) < 0;
  if (first == "--help" || first == "-h") return std::puts(arcwalk::ui::kUsage) < 0;
  if (count > 2 || first.starts_with("--")) {
    std::fprintf(stderr, "%s\n", arcwalk::ui::kUsage);
    return 2;
  }
  // The terminal that started the app may close before it does.
  std::signal(SIGPIPE, SIG_IGN);
  try {
    arcwalk::ui::run(count > 1 ? arguments[1] : nullptr);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "arcwalk-desktop: %s\n", error.what());
    return 1;
  }
}
