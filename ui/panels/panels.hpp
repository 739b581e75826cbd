#pragma once

// The fixed parts of the window. Each fills the current Dear ImGui window.

namespace arcwalk::ui {

class App;

/// Lays out and draws all the others.
void show_window(App& app);

void top_bar(App& app);
void options_panel(App& app);
void answer_panel(App& app);
void canvas_panel(App& app);
void playback_bar(App& app);

/// True when a plain key is the app's to act on: no text is being typed, and no menu or dialog is open.
bool keys_are_free();

}  // namespace arcwalk::ui
