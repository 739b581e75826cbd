#include "io/rare_formats.hpp"

namespace arcwalk::io {

const RareFormats& rare_formats() {
  static constexpr RareFormats kFormats{.dot = read_dot,
                                        .gml = read_gml,
                                        .pajek = read_pajek,
                                        .tntp = read_tntp,
                                        .networkx_list = read_networkx_list,
                                        .node_link = read_node_link_json,
                                        .dimacs = read_dimacs,
                                        .corberan = read_corberan,
                                        .capacitated = read_capacitated,
                                        .graphml = read_graphml,
                                        .shapefile = layer_of_shapefile,
                                        .workbook = read_workbook,
                                        .network_as_graphml = write_network_graphml,
                                        .plan_as_graphml = write_plan_graphml,
                                        .as_kml = kml_of};
  return kFormats;
}

}  // namespace arcwalk::io
