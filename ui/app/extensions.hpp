#pragma once

// The four ways to add to the app. Each is a class in a file of its own, listed in app/registry.cpp.
// docs/app-internals.md walks through them.

#include <memory>
#include <string>
#include <vector>

#include "app/document.hpp"

namespace arcwalk::session {
struct Failure;
}

namespace arcwalk::ui {

class App;
class Painter;
struct Drawing;
struct Hit;

/// What fills the panels and draws on the network. Usually that is the document's Problem, and
/// App::take_over puts another in its place, such as a lesson.
class View {
 public:
  virtual ~View() = default;

  /// The left panel.
  virtual void options(App&) {}
  /// The right panel. For a Problem it runs only when there is an answer, under the answer's sentences.
  virtual void details(App&) {}
  /// The right panel is this many times its usual width.
  virtual float details_scale() const { return 1; }
  /// What a screen reader hears in place of the answer, while this view has taken over.
  virtual std::string spoken(App&) { return {}; }
  /// The strip under the canvas, for plots. It shows while its height is above 0.
  virtual float strip_height(App&) { return 0; }
  virtual void strip(App&) {}

  /// Says what to show on the network. It runs when the document, an answer or the theme has changed,
  /// and after App::redraw.
  virtual void draw(App&, Drawing&) {}
  /// Paints freely over the canvas, every frame.
  virtual void overlay(App&, Painter&) {}
  /// A click on the canvas, while no tool is in hand.
  virtual void click(App&, const Hit&) {}
  /// What such a click does, in a few words at the top of the canvas.
  virtual std::string hint(App&) { return {}; }
  /// Adds to the tooltip of a node or an edge.
  virtual void describe(App&, const Hit&, std::vector<std::string>& /*lines*/) {}
  /// Rows of the Export menu.
  virtual void exports(App&) {}
};

/// A card of the gallery.
struct Example {
  /// A file of examples/.
  std::string file;
  std::string title;
  /// What to notice, and where it comes from.
  std::string about;
  Request request;
};

/// A question that the engine answers about the document's network.
class Problem : public View {
 public:
  struct Info {
    /// Stored in documents, so it never changes.
    std::string id;
    std::string title;
    /// One sentence.
    std::string about;
  };

  virtual Info info() const = 0;
  /// The request to start from, when the user turns to this problem or opens a network in it.
  /// It takes whatever suits this problem from `document.request` (the last problem's), and has defaults for
  /// what the verb cannot do without.
  virtual Request adopt(const Document& document) const = 0;
  /// The document's request after an edit of its network, with what it has lost and cannot do without.
  virtual Request mend(const Document& document) const { return document.request; }
  /// The document's request, once its lengths have become times or the reverse.
  virtual Request without_limits_in_old_unit(const Document& document) const { return document.request; }
  virtual std::vector<Example> examples() const { return {}; }
  /// The network or the problem has changed: forget what was kept about the last.
  virtual void reset() {}
};

/// Something that the app has whatever the problem: undo, autosave, place search.
class Feature {
 public:
  virtual ~Feature() = default;

  /// Once, before the first frame. True when it has opened a document, so that no example is.
  virtual bool start(App&) { return false; }
  /// Every frame, outside any panel: for shortcuts and dialogs.
  virtual void update(App&) {}
  virtual void changed(App&, const Document& /*before*/, const Change&) {}
  /// True when it has dealt with a file that the user opened, so that it is not read as a network.
  virtual bool open(App&, const File&) { return false; }
  /// A file was refused, and App::notice says why. `attempt` has the file and the options that were tried.
  virtual void read_failed(App&, const Document& /*attempt*/, const session::Failure&) {}

  /// Buttons of the top bar, each followed by ImGui::SameLine().
  virtual void toolbar(App&) {}
  /// A section of the left panel, under the problem's options.
  virtual void options(App&) {}
  /// A section of the right panel, above a problem's answer.
  virtual void before_answer(App&) {}
  /// True when that section says what a warning does, which then need not be repeated.
  virtual bool says(App&, const std::string& /*warning*/) { return false; }
  /// Adds to what a problem has drawn on the network.
  virtual void draw(App&, Drawing&) {}
  /// Rows of the Export menu.
  virtual void exports(App&) {}
  /// Adds to the tooltip of a node or an edge.
  virtual void describe(App&, const Hit&, std::vector<std::string>& /*lines*/) {}
};

/// Another meaning for the pointer on the canvas, taken up by a button in its corner.
/// The pointer's place is ImGui::GetMousePos().
class Tool {
 public:
  struct Info {
    std::string name;
    const char* icon = "";
    /// How to use it, in a few words at the top of the canvas.
    std::string hint;
  };

  virtual ~Tool() = default;

  virtual Info info() const = 0;
  virtual bool is_available(App&) { return true; }

  /// The button or a finger has come down. True takes the drag, which otherwise pans.
  virtual bool press(App&, const Hit&) { return false; }
  /// Every frame of a drag that was taken, once the pointer has moved, and then its end.
  virtual void drag(App&, const Hit&) {}
  virtual void release(App&, const Hit&) {}
  /// A press that ended where it began.
  virtual void click(App&, const Hit&) {}
  /// Every frame while the tool is in hand, inside the canvas's window: paint, read keys, place widgets.
  virtual void overlay(App&, Painter&) {}
  /// A section at the top of the left panel, while the tool is in hand.
  virtual void options(App&) {}
  /// A strip under the canvas in place of the view's, while its height is above 0.
  virtual float strip_height(App&) { return 0; }
  virtual void strip(App&) {}
};

struct Registry {
  std::vector<std::unique_ptr<Problem>> problems;
  std::vector<std::unique_ptr<Feature>> features;
  std::vector<std::unique_ptr<Tool>> tools;
};

Registry make_registry();

}  // namespace arcwalk::ui
