#pragma once

// Turns as the app shows and names them.

#include "app/app.hpp"
#include "canvas/drawing.hpp"
#include "io/tables/turn_file.hpp"

namespace arcwalk::ui {

/// The rows of the request's turn file. There are none where it cannot be read, which its answer then says.
std::vector<io::TurnRow> listed_turns(const Request& request);

/// Makes these rows the request's turn file, as one step of the user's work.
void set_listed_turns(App& app, const std::vector<io::TurnRow>& rows, const std::string& label);

/// The request without those of its listed turns that the network does not have.
Request with_turns_that_fit(const Request& request, const Network& network);

/// A sign for each of the map's restrictions, and for each turn that the request lists.
std::vector<Drawing::Sign> signs_of(const Network& network, const Request& request);

/// The street that an arc runs along, or the node at the far end of it where streets have no names.
std::string way_in_words(const Network& network, Arc leaving);

/// Such as "left into High Street", as it looks on the canvas.
std::string turn_in_words(App& app, Arc arriving, Arc leaving);

}  // namespace arcwalk::ui
