// The document's changes, and the frame.

#include "app/app.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "app/jobs.hpp"
#include "app/messages.hpp"
#include "canvas/canvas.hpp"
#include "panels/panels.hpp"

namespace arcwalk::ui {
namespace {

std::shared_ptr<const Scene> scene_of(const Document& document) {
  const std::span<const Point> layout = document.layout ? *document.layout : std::span<const Point>();
  return std::make_shared<const Scene>(document.network, layout);
}

}  // namespace

App::App(Platform& platform)
    : platform_(platform),
      registry_(make_registry()),
      canvas_(std::make_unique<Canvas>()),
      jobs_(std::make_unique<Jobs>(platform)),
      document_(std::make_shared<const Document>()) {
  const std::optional<std::string> theme = platform.load("theme");
  ui::set_dark(theme ? *theme == "dark" : platform.prefers_dark());
  canvas_->set_scene(scene_of(*document_));
}

App::~App() = default;

void App::start(bool with_example) {
  bool opened = false;
  for (const auto& feature : registry_.features) opened |= feature->start(*this);
  if (with_example && !opened) open_example(problem(), problem().examples().front());
  jobs_->update();
}

void App::change(Document next, Change how) {
  const std::shared_ptr<const Document> before = document_;
  const bool opens = how.kind == Change::Kind::open;
  // A file that is still being read would replace this document, or lend it its place in autosave.
  if (opens && is_reading_) jobs_->cancel();
  const bool new_network = next.network != before->network;
  if (new_network && how.kind == Change::Kind::edit && next.source == before->source &&
      next.reading.cover == before->reading.cover)
    next.source = nullptr;
  // First, so that a lack of memory for it leaves the document and its picture as they were.
  std::shared_ptr<const Scene> scene;
  if (new_network || next.layout != before->layout) scene = scene_of(next);
  document_ = std::make_shared<const Document>(std::move(next));
  retired_.push_back(before);

  const std::pair drag{how.label, ImGui::GetIO().MouseClickedTime[ImGuiMouseButton_Left]};
  const bool dragging =
      ImGui::IsMouseDown(ImGuiMouseButton_Left) || ImGui::IsMouseReleased(ImGuiMouseButton_Left);
  how.continues = how.kind == Change::Kind::edit && dragging && drag == last_drag_;
  last_drag_ = drag;

  if (scene) {
    retired_.push_back(canvas_->shared_scene());
    canvas_->set_scene(std::move(scene));
  }
  if (opens) {
    canvas_->fit();
    guest_ = nullptr;
    platform_.set_title((document_->title.empty() ? network().source : document_->title) + " – Arcwalk");
  }
  if (new_network || opens || document_->problem != before->problem) forget_answers();
  notice.reset();
  troubles_reported_.clear();
  ask("solve", main_, request());
  redraw();
  for (const auto& feature : registry_.features) feature->changed(*this, *before, how);
}

void App::set_request(Request request, std::string label) {
  Document next = document();
  next.request = std::move(request);
  change(std::move(next), {std::move(label)});
}

Problem& App::problem() const {
  const auto found =
      std::find_if(registry_.problems.begin(), registry_.problems.end(),
                   [&](const auto& problem) { return problem->info().id == document_->problem; });
  return found == registry_.problems.end() ? *registry_.problems.front() : **found;
}

void App::take_over(View* view) {
  guest_ = view;
  node_pick.reset();
  redraw();
}

void App::refresh_drawing() {
  if (!std::exchange(drawing_is_stale_, false)) return;
  Drawing drawing;
  view().draw(*this, drawing);
  for (const auto& feature : registry_.features) {
    if (!guest_) feature->draw(*this, drawing);
  }
  canvas_->set_drawing(std::move(drawing));
}

void App::set_dark(bool dark) {
  ui::set_dark(dark);
  platform_.store("theme", dark ? "dark" : "light");
  redraw();
}

void App::request_frame(double in_seconds) { next_frame_ = std::min(next_frame_, in_seconds); }

double App::frame() {
  next_frame_ = std::numeric_limits<double>::infinity();
  guard([&] { show_window(*this); });
  for (const auto& feature : registry_.features) guard([&] { feature->update(*this); });
  guard([&] { platform_.show_dialogs(); });
  guard([&] { jobs_->update(); });
  guard([&] { announce(); });
  if (jobs_->is_busy()) request_frame(0.1);
  if (drawing_is_stale_ || !retired_.empty()) request_frame();
  retired_.clear();
  return next_frame_;
}

void App::guard(const std::function<void()>& part) {
  try {
    part();
  } catch (const std::exception& exception) {
    ImGui::ErrorCheckEndFrameRecover(nullptr);
    report_trouble(as_error(exception).what());
  }
}

void App::report_trouble(std::string_view cause) {
  // The same part fails in every frame, and a notice that came back could not be dismissed.
  if (!troubles_reported_.emplace(cause).second) return;
  notify(Tone::error,
         "A part of the window could not be drawn. Your work is safe: undo the last step, or save it and "
         "start Arcwalk again. The cause: " +
             std::string(cause));
  request_frame();
}

void App::announce() {
  std::string text;
  const auto add = [&](const std::string& sentence) { text += (text.empty() ? "" : "\n") + sentence; };
  if (notice) add(notice->text);
  const bool failed = notice && notice->tone == Tone::error;
  if (is_reading_ || (outcome().busy && !answer())) {
    add("Working…");
  } else if (guest_) {
    add(guest_->spoken(*this));
  } else if (answer() && !failed) {
    for (const std::string& sentence : answer()->solution().summary) add(in_app_words(sentence));
    for (const std::string& warning : answer()->solution().warnings) add(in_app_words(warning));
  }
  if (const auto& failure = outcome().failure; failure && !is_reading_ && !failed) {
    add(in_app_words(failure->message));
    for (const std::string& warning : failure->warnings) add(in_app_words(warning));
  }
  const std::pair now{text, is_reading_ || outcome().busy};
  if (now != std::exchange(announced_, now)) platform_.announce(now.first, now.second);
}

}  // namespace arcwalk::ui
