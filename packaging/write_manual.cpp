// Writes the man page arcwalk(1) from the table of commands that --help is made from: write-manual FILE

#include <fmt/core.h>

#include <cstdio>

#include "arcwalk/disk.hpp"
#include "cli/commands.hpp"

namespace arcwalk::cli {
namespace {

/// Text that roff prints as it is. Letters past ASCII are left to man, which reads UTF-8.
std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char letter : text)
    escaped += letter == '-' ? "\\-" : letter == '\\' ? "\\e" : std::string(1, letter);
  return escaped;
}

std::string synopsis_of(const Command& command) {
  std::string operands;
  for (const Parameter& parameter : command.parameters) {
    if (!parameter.name.starts_with('-')) operands += parameter.name + (parameter.repeats ? "... " : " ");
  }
  return fmt::format("\\fBarcwalk {}\\fR \\fI{}\\fR[\\fIOPTIONS\\fR]\n.br\n", command.name, operands);
}

std::string section_of(const Command& command) {
  std::string text = fmt::format(".SS {}\n{}.\n", command.name, roff(command.help));
  for (const Parameter& parameter : command.parameters) {
    if (parameter.hidden) continue;
    text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(parameter.name), roff(parameter.placeholder),
                        roff(parameter.help));
  }
  return text;
}

std::string manual() {
  std::string synopsis;
  std::string sections;
  std::string examples;
  for (const Command& command : all_commands()) {
    synopsis += synopsis_of(command);
    sections += section_of(command);
    examples += fmt::format("arcwalk {} {}\n", command.name, roff(command.example));
  }
  return fmt::format(R"(.\" -*- coding: utf-8 -*-
.TH ARCWALK 1 "" "Arcwalk" "User Commands"
.nh
.ad l
.SH NAME
arcwalk \- routes that cover every street, when the data is uncertain
.SH SYNOPSIS
{}\fBarcwalk \-\-help\fR | \fB\-\-version\fR
.SH DESCRIPTION
Reads an edge list, an OpenStreetMap file, GeoJSON, GraphML or an Arcwalk document, and prints the answer
as a few sentences or as JSON.
Warnings and progress go to standard error.
The first Ctrl\-C ends a search and gives its best answer, and the second ends the program.
.SH COMMANDS
{}.SH EXAMPLES
.nf
{}.fi
.SH EXIT STATUS
{}
.SH SEE ALSO
.BR arcwalk\-desktop (1),
and the manual and example networks in
.I share/doc/arcwalk
under the installation's prefix.
)",
                     synopsis, sections, examples, kExitStatuses);
}

}  // namespace
}  // namespace arcwalk::cli

int main(int count, char** words) {
  if (count != 2) return 2;
  try {
    arcwalk::write_file({words[1], arcwalk::cli::manual()});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
