
/** What `route` shares with the problems that build on it. */
export interface PostmanOptions extends TimedOptions, SolveOptions {
  /** A node, or `"any"`. */
  depot?: NodeName;
  /** `"LAT,LON"`. */
  depot_at?: string;
  reachable?: boolean;
  /** In seconds. */
  time_limit?: number;
  seed?: number;
}

/** How a vehicle may turn. Costs are in the unit of the results. */
export interface TurnOptions {
  /** A table `from,via,to,cost`, whose cost may be `no`. */
  turns?: FileInput | { from: NodeName; via: NodeName; to: NodeName; cost: number | 'no' }[];
  u_turns?: 'allow' | 'dead-ends' | number;
  /** For a left and for a right turn. */
  turn_costs?: [number, number];
  /** The side of the road that traffic keeps to. */
  keep?: 'left' | 'right';
  ignore_turns?: boolean;
}

export interface RouteOptions extends PostmanOptions, TurnOptions {
  both_sides?: boolean;
  /** A node, or `"any"`. */
  end?: NodeName;
  alpha?: number;
  method?: 'exact' | 'paper';
  euler?: 'fleury' | 'hierholzer';
  /** For `write`: cuts a GPX route into stages. */
  stage_km?: number;
}

export interface RouteResult extends Result {
  cost: number;
  lower_bound: number;
  required_length: number;
  repeated_length: number;
  turn_cost: number;
  u_turns: number;
  left_out: number[];
  left_out_by_barriers: number[];
  left_out_by_turns: number[];
  /** The best route found over the same streets, where turn rules apply. */
  without_turn_rules?: { cost: number; optimal: boolean };
  walk: Walk;
}

export interface Arcwalk {
  route(input: Input, options?: RouteOptions): RouteResult;
}

export interface ExerciseKinds {
  route: true;
  alpha: true;
}
