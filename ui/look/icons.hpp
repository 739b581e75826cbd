#pragma once

// Fork Awesome's icons. The build embeds exactly those that are named here.

namespace arcwalk::ui::icon {

inline constexpr const char* kCheck = "\uf00c";
inline constexpr const char* kClose = "\uf00d";
inline constexpr const char* kCopy = "\uf24d";
inline constexpr const char* kError = "\uf06a";
inline constexpr const char* kExercise = "\uf19d";
inline constexpr const char* kExport = "\uf019";
inline constexpr const char* kFile = "\uf016";
inline constexpr const char* kFit = "\uf065";
inline constexpr const char* kFolder = "\uf07b";
inline constexpr const char* kGallery = "\uf009";
inline constexpr const char* kHelp = "\uf059";
inline constexpr const char* kHint = "\uf0eb";
inline constexpr const char* kHistory = "\uf017";
inline constexpr const char* kInfo = "\uf05a";
inline constexpr const char* kLasso = "\uf247";
inline constexpr const char* kLink = "\uf0c1";
inline constexpr const char* kLower = "\uf063";
inline constexpr const char* kMinus = "\uf068";
inline constexpr const char* kMoon = "\uf186";
inline constexpr const char* kMove = "\uf047";
inline constexpr const char* kNext = "\uf051";
inline constexpr const char* kOpen = "\uf07c";
inline constexpr const char* kPause = "\uf04c";
inline constexpr const char* kPencil = "\uf040";
inline constexpr const char* kPick = "\uf05b";
inline constexpr const char* kPlay = "\uf04b";
inline constexpr const char* kPlus = "\uf067";
inline constexpr const char* kPointer = "\uf245";
inline constexpr const char* kPresent = "\uf108";
inline constexpr const char* kPrevious = "\uf048";
inline constexpr const char* kRaise = "\uf062";
inline constexpr const char* kRandom = "\uf074";
inline constexpr const char* kRedo = "\uf01e";
inline constexpr const char* kSave = "\uf0c7";
inline constexpr const char* kSearch = "\uf002";
inline constexpr const char* kSigns = "\uf277";
inline constexpr const char* kSliders = "\uf1de";
inline constexpr const char* kSteps = "\uf0cb";
inline constexpr const char* kSun = "\uf329";
inline constexpr const char* kTrash = "\uf1f8";
inline constexpr const char* kUndo = "\uf0e2";
inline constexpr const char* kUp = "\uf148";
inline constexpr const char* kWarning = "\uf071";

}  // namespace arcwalk::ui::icon
