#pragma once

// The benchmarks of capacitated arc routing. They are one format in three dialects: Spanish (gdb, val, egl,
// Hefei, Beijing), English (the _g files), and that of Lpr, which has one-way arcs and a cost for serving.
//
//   VERTICES : 3                  NODES : 3
//   ARISTAS_REQ : 1               REQ_ARCS : 1
//   CAPACIDAD : 5                 CAPACITY : 5
//   LISTA_ARISTAS_REQ :           LIST_REQ_ARCS :
//   (1, 2) coste 4 demanda 2      (1,2) serv_cost 9 trav_cost 4 demand 2
//   DEPOSITO : 1                  DEPOT : 1
//
// Nodes are numbered from 0 or from 1. The number of vehicles is no limit, and the totals in a header are
// often wrong, so neither is read. MAX_TRIP holds only in a file with DUMPING_SITES.

#include <string_view>

#include "model/network.hpp"

namespace arcwalk::io {

/// What the header says of the fleet goes into the findings.
Network read_capacitated(std::string_view text);

}  // namespace arcwalk::io
