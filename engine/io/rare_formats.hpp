#pragma once

// The readers and writers that few users need. They are reached only through this table, so a program that is
// linked without it does not carry them: see web/light_engine.hpp.

#include "io/benchmarks/capacitated.hpp"
#include "io/benchmarks/corberan.hpp"
#include "io/benchmarks/dimacs.hpp"
#include "io/benchmarks/tntp.hpp"
#include "io/exports/graphml_writer.hpp"
#include "io/exports/line_layers.hpp"
#include "io/graphs/graphml.hpp"
#include "io/graphs/notations.hpp"
#include "io/layers/shapefile.hpp"
#include "io/tables/workbook.hpp"

namespace arcwalk::io {

struct RareFormats {
  using TextReader = Network (*)(std::string_view, const ReadOptions&, Progress&);

  TextReader dot;
  TextReader gml;
  TextReader pajek;
  TextReader tntp;
  TextReader networkx_list;
  decltype(&read_node_link_json) node_link;
  decltype(&read_dimacs) dimacs;
  decltype(&read_corberan) corberan;
  decltype(&read_capacitated) capacitated;
  decltype(&read_graphml) graphml;
  decltype(&layer_of_shapefile) shapefile;
  decltype(&read_workbook) workbook;

  decltype(&write_network_graphml) network_as_graphml;
  decltype(&write_plan_graphml) plan_as_graphml;
  decltype(&kml_of) as_kml;
};

const RareFormats& rare_formats();

}  // namespace arcwalk::io
