#pragma once

// The arc routing benchmarks of Corberán, Plana and Sanchis:
//
//   VERTICES : 3
//   ARISTAS_REQ : 1
//   ARISTAS_NOREQ : 1
//   LISTA_ARISTAS_REQ :
//   (1, 2) coste 4 99999999
//   LISTA_ARISTAS_NOREQ :
//   (2, 3) coste 5 6
//
// The costs are there and back, and 99999999 forbids a direction. Coordinates and free text may follow.

#include <string_view>

#include "model/network.hpp"

namespace arcwalk::io {

bool is_corberan(std::string_view text);
/// True for its offspring with demands and a capacity: see capacitated.hpp.
bool is_capacitated(std::string_view text);

Network read_corberan(std::string_view text);

}  // namespace arcwalk::io
