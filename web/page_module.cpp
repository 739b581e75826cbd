// What the page's scripts call. GLFW brings the graphics context and the keys. Its pointer and text
// input know nothing of pixel ratios, fingers or input methods, so page/pointer.js and keyboard.js bring
// those. Places are in the canvas's pixels.

#include <GLFW/glfw3.h>
#include <emscripten/bind.h>
#include <imgui_impl_glfw.h>
#include <imgui_internal.h>

#include "app/jobs.hpp"
#include "bytes.hpp"
#include "canvas/canvas.hpp"
#include "inspect.hpp"
#include "io/packing/archive.hpp"
#include "web_platform.hpp"

namespace arcwalk::web {
namespace {

using emscripten::val;

File one_file_of(const val& list) {
  std::vector<File> files = files_of(list);
  return files.size() == 1 ? std::move(files[0]) : io::bundle_of(files);
}

class Page {
 public:
  Page(val host, bool is_mac) : platform_(std::move(host)), window_(platform_, 1, 1) {
    ImGui::GetIO().ConfigMacOSXBehaviors = is_mac;
    glfwSetKeyCallback(window_.handle(), ImGui_ImplGlfw_KeyCallback);
  }

  void start() { window_.app().start(true); }
  void wake() { window_.wake(); }
  double draw(float width, float height, float pixel_ratio) {
    return window_.draw({width, height}, pixel_ratio);
  }
  void restore_graphics() { window_.restore_graphics(); }
  void recover(const std::string& cause) { window_.recover(cause); }

  void move_pointer(float x, float y, bool is_touch) {
    ImGui::GetIO().AddMouseSourceEvent(is_touch ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
    ImGui::GetIO().AddMousePosEvent(points(x), points(y));
  }
  void leave() { ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX); }
  void press(int button, bool down) { ImGui::GetIO().AddMouseButtonEvent(button, down); }
  void scroll(float x, float y) { ImGui::GetIO().AddMouseWheelEvent(x, y); }
  /// Two fingers have moved by (dx, dy) to (x, y), and spread by `factor`.
  void pinch(float x, float y, float dx, float dy, double factor) {
    ui::Canvas& canvas = window_.app().canvas();
    const ImVec2 at{points(x), points(y)};
    if (!canvas.camera().view.contains(at) || ImGui::GetTopMostPopupModal()) return;
    canvas.pan({points(dx), points(dy)});
    canvas.zoom(factor, at);
  }
  void type(const std::string& text) { ImGui::GetIO().AddInputCharactersUTF8(text.c_str()); }
  /// For keyboards on a screen, which edit text without pressing keys.
  void erase() {
    for (const bool down : {true, false}) ImGui::GetIO().AddKeyEvent(ImGuiKey_Backspace, down);
  }
  void release_keys() { ImGui::GetIO().ClearInputKeys(); }

  int cursor() const { return ImGui::GetMouseCursor(); }
  /// `{x, y}` of the caret while text is being typed, and otherwise null.
  val caret() const {
    const ImGuiPlatformImeData& caret = ImGui::GetCurrentContext()->PlatformImeData;
    if (!caret.WantVisible && !ImGui::GetIO().WantTextInput) return val::null();
    val place = val::object();
    place.set("x", caret.InputPos.x * window_.pixels_per_point());
    place.set("y", caret.InputPos.y * window_.pixels_per_point());
    return place;
  }

  void open(const val& files) { window_.app().open(one_file_of(files)); }
  void file_picked(const val& files) { platform_.file_picked(one_file_of(files)); }
  void fetched(int status, const val& bytes) { platform_.fetched({status, bytes_of(bytes)}); }
  void show_error(const std::string& text) { window_.app().notify(ui::Tone::error, text); }
  void receive(const val& reply) { window_.app().jobs().receive(bytes_of(reply)); }
  void receive_help(const val& reply) { window_.app().jobs().receive_help(bytes_of(reply)); }
  void worker_failed(const std::string& message) {
    // When the page could not take in a job's last reply, no job is left to report it.
    if (!is_busy()) show_error(message);
    window_.app().jobs().worker_failed(message);
  }

  bool is_busy() const { return window_.app().jobs().is_busy(); }
  val areas() const { return describe_areas(window_); }
  val node(const std::string& name) const { return locate_node(window_, name); }
  val edge(unsigned position) const { return locate_edge(window_, position); }
  void fail() { show_failing_view(window_); }

 private:
  float points(float pixels) const { return pixels / window_.pixels_per_point(); }

  WebPlatform platform_;
  ui::Window window_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
  emscripten::class_<Page>("Page")
      .constructor<val, bool>()
      .function("start", &Page::start)
      .function("wake", &Page::wake)
      .function("draw", &Page::draw)
      .function("restoreGraphics", &Page::restore_graphics)
      .function("recover", &Page::recover)
      .function("movePointer", &Page::move_pointer)
      .function("leave", &Page::leave)
      .function("press", &Page::press)
      .function("scroll", &Page::scroll)
      .function("pinch", &Page::pinch)
      .function("type", &Page::type)
      .function("erase", &Page::erase)
      .function("releaseKeys", &Page::release_keys)
      .function("cursor", &Page::cursor)
      .function("caret", &Page::caret)
      .function("open", &Page::open)
      .function("filePicked", &Page::file_picked)
      .function("fetched", &Page::fetched)
      .function("showError", &Page::show_error)
      .function("receive", &Page::receive)
      .function("receiveHelp", &Page::receive_help)
      .function("workerFailed", &Page::worker_failed)
      .function("isBusy", &Page::is_busy)
      .function("areas", &Page::areas)
      .function("node", &Page::node)
      .function("edge", &Page::edge)
      .function("fail", &Page::fail);
}

}  // namespace arcwalk::web
