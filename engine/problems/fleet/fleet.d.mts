
export interface FleetOptions extends PostmanOptions, TurnOptions {
  /** The most to use. */
  vehicles?: number;
  /** For all vehicles, or one for each. */
  capacity?: number | number[];
  /** The most that a route may cost. */
  shift?: number;
  balance?: boolean;
  refill?: NodeName[];
  tips?: boolean;
  trip_cost?: number;
  /** A column of numbers, `"road"` or `"none"`. */
  classes?: string;
  shape?: 'districts' | 'shortest';
  alpha?: number;
  both_sides?: boolean;
  heuristic?: 'scanning' | 'split';
  rounds?: number;
  /** Here they take turns on one core, and give the plan that they would give natively. */
  threads?: number;
  /** For `write`: cuts each GPX route into stages. */
  stage_km?: number;
}

export interface FleetRoute {
  cost: number;
  /** Over all its trips. */
  load: number;
  capacity: number | null;
  /** The greatest α at which it keeps its capacity and its shift. */
  belief: number;
  service_cost: number;
  turn_cost: number;
  metres: number | null;
  /** Positions in `walk.nodes`. */
  refills: number[];
  trip_loads: number[];
  walk: Walk;
  /** Positions in `walk.edges`. */
  serves: number[];
}

export interface FleetResult extends Result {
  cost: number;
  longest: number;
  /** On `cost`, or with `balance` on `longest`. */
  lower_bound: number;
  depot: string;
  left_out: number[];
  classes: { class: number; clear: number }[];
  routes: FleetRoute[];
}

export interface Arcwalk {
  fleet(input: Input, options?: FleetOptions): FleetResult;
}

export interface ExerciseKinds {
  fleet: true;
}
