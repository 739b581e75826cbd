/** A row of an edge list. Any other column of the CSV format may be a key too. */
export interface EdgeRow {
  from: string | number;
  to: string | number;
  /** A number, `[low, high]`, or a cell such as `"Z(1,2,3)"`. */
  weight?: number | string | [number, number];
  [column: string]: unknown;
}

/** A file's text or bytes. With a `name`, errors use that. */
export type FileInput =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | { name?: string; text: string }
  | { name?: string; bytes: ArrayBuffer | ArrayBufferView };

/** A network: a file in any format that Arcwalk reads, or the rows of an edge list. */
export type Input = FileInput | EdgeRow[];

export type NodeName = string | number;
export type Interval = [low: number, high: number];

/** Each option is the command line's flag of the same name, with `_` for `-`. */
export interface ReadOptions {
  profile?: 'walk' | 'bike' | 'drive' | 'any';
  /** The column or property that holds the weight. */
  weight?: string;
  /** A node list with the nodes' positions. */
  nodes?: FileInput | Record<string, unknown>[];
  snap?: number;
  encoding?: string;
  decimal?: 'point' | 'comma';
  /** Called up to ten times a second. Return `false` to stop: a search then gives its best so far. */
  onProgress?: (stage: string, fraction: number) => boolean | void;
}

export interface TimedOptions extends ReadOptions {
  /** Paces and spreads that turn lengths into uncertain times. */
  rules?: FileInput | Record<string, unknown>[];
}

export interface SolveOptions {
  /** Adds the working to the result, as `steps`. */
  steps?: boolean;
}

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

export interface RouteOptions extends PostmanOptions {
  /** A node, or `"any"`. */
  end?: NodeName;
  alpha?: number;
  priority?: NodeName[];
  delay_costs?: number[];
  method?: 'exact' | 'paper';
  euler?: 'fleury' | 'hierholzer';
  /** For `write`: cuts a GPX route into stages. */
  stage_km?: number;
}

export interface SweepOptions extends PostmanOptions {
  end?: NodeName;
  tolerance?: number;
  within?: number;
}

export interface AprioriOptions extends PostmanOptions {
  alpha?: number;
  p?: number;
  /** The chances that 0, 1, 2, … edges need service, in place of `p`. */
  present?: number[];
  /** How many random days to simulate. */
  days?: number;
  free?: boolean;
  /** A tour to evaluate, in place of a search. */
  tour?: FileInput | Service[] | { tour: Service[] };
  /** For `write`: cuts a GPX route into stages. */
  stage_km?: number;
}

export interface TreeOptions extends TimedOptions, SolveOptions {
  /** The node from which the tree grows. */
  from?: NodeName;
  reachable?: boolean;
  method?: 'exact' | 'paper';
}

export interface PathOptions extends TimedOptions, SolveOptions {
  from: NodeName;
  to: NodeName;
  method?: 'exact' | 'paper';
}

export interface ReliableOptions extends ReadOptions, SolveOptions {
  from: NodeName;
  to: NodeName;
  method?: 'exact' | 'paper';
  strongest?: boolean;
  /** In seconds. */
  time_limit?: number;
}

export type ExerciseKind = 'route' | 'alpha' | 'sweep' | 'priority' | 'apriori' | 'tree' | 'path' | 'reliable';

export interface ExerciseOptions extends Pick<ReadOptions, 'onProgress'> {
  level?: 1 | 2 | 3;
  /** The number of the first exercise. */
  seed?: number;
  count?: number;
  /** Your own words, above the task. */
  about?: string;
  /** Your own network, in place of generated ones. A document brings its depot, α and other options. */
  network?: Input;
}

/** Nodes by name, and edges by their position in the file from 0. */
export interface Walk {
  nodes: string[];
  edges: number[];
}

export interface Service {
  edge: number;
  from: string;
  to: string;
}

export interface Result {
  format: 1;
  verb: string;
  /** `"optimal"` only when that is proven. */
  status: 'optimal' | 'feasible';
  /** The answer in plain sentences, the headline first. */
  summary: string[];
  warnings: string[];
  seconds: { read: number; solve: number };
  unit: 'metres' | 'seconds' | null;
  /** The attribution that the data's licence asks for. */
  credit?: string;
}

export interface RouteResult extends Result {
  cost: number;
  lower_bound: number;
  required_length: number;
  repeated_length: number;
  u_turns: number;
  left_out: number[];
  walk: Walk;
  /** With `priority`. */
  priority?: string[];
  arrivals?: number[];
  arrival_steps?: number[];
  arrival_bounds?: number[];
  legs?: { to: string | null; from_step: number; to_step: number; cost: number }[];
  plain?: { cost: number; arrivals: (number | null)[] };
  /** With `delay_costs`. */
  objective?: number;
  objective_bound?: number;
}

export interface SweepSegment {
  alpha_from: number;
  alpha_to: number;
  cost_from: number;
  cost_to: number;
  /** The edges that are walked more often, less often, or the other way than in the segment before. */
  more: number[];
  fewer: number[];
  turned: number[];
  /** Left out of a large sweep. */
  walk?: Walk;
}

export interface SweepResult extends Result {
  segments: SweepSegment[];
  distribution_shortest: Walk | null;
  /** The weight of the distribution-shortest route, such as `"Z(8,19,30)"`. */
  distribution: string | null;
  disagreement: { alpha: number; cost: number; other_cost: number; walk: Walk }[] | null;
  table: { alpha: number; cost: number; walk?: Walk }[];
  within: { cost: number; belief: number } | null;
  error_bound: number;
  solves: number;
  left_out: number[];
}

export interface AprioriResult extends Result {
  expected_length: number;
  lower_bound: number;
  full_day_length: number;
  tour: Service[];
  /** Null unless every edge is present independently and with the same chance. */
  p: number | null;
  plain: { expected_length: number; full_day_length: number };
  bounds: { lemma_lower: number; lemma_upper: number; worst_excess: number | null };
  required_length: number;
  /** L⁰, L¹, … */
  terms: number[];
  by_count: number[] | null;
  curve: { p: number[]; tour: number[]; plain: number[] };
  left_out: number[];
  /** The walk of a full day. */
  walk: Walk;
  served_at: number[];
  sub_tours: number[];
  days: {
    mean: number;
    standard_error: number;
    lengths: number[];
    samples: { length: number; served_at: number[]; walk: Walk }[];
  } | null;
}

export interface TreeResult extends Result {
  edges: number[];
  interval: Interval;
  optimum_range: Interval;
  max_regret: number;
}

export interface ReliableResult extends Result {
  walk: Walk;
  interval: Interval;
}

export interface PathResult extends ReliableResult {
  optimum_range: Interval;
  max_regret: number;
}

export interface ExerciseSet {
  format: 1;
  warnings: string[];
  /** Each is a `.arcwalk.json` file, and can be given to any call as it is. */
  exercises: { name: string; text: string; title: string; statement: string[] }[];
  /** Two HTML pages to print. */
  worksheet: string;
  key: string;
}

export interface Mark {
  file: string;
  student: string;
  exercise: string;
  status: 'correct' | 'wrong_values' | 'not_best' | 'invalid' | 'unmarked';
  score: number | null;
  out_of: number | null;
  hints: number;
  checks: number;
  saw_solution: boolean;
  feedback: string;
}

/** Every call is synchronous, takes and returns plain objects, and throws only `ArcwalkError`. */
export interface Arcwalk {
  route(input: Input, options?: RouteOptions): RouteResult;
  sweep(input: Input, options?: SweepOptions): SweepResult;
  apriori(input: Input, options?: AprioriOptions): AprioriResult;
  tree(input: Input, options?: TreeOptions): TreeResult;
  path(input: Input, options: PathOptions): PathResult;
  reliable(input: Input, options: ReliableOptions): ReliableResult;
  /** Any of the above, by its `verb`. */
  solve(input: Input, request?: { verb?: string; [option: string]: unknown }): Result & Record<string, any>;
  /** A result as the text of a file, in the format of `name`'s extension. Pass the options that solved it. */
  write(input: Input, result: Result, name: string, options?: RouteOptions & SweepOptions & AprioriOptions & Partial<ReliableOptions>): string;
  /** The network as the text of a file, in the format of `name`'s extension. */
  convert(input: Input, name: string, options?: TimedOptions): string;
  exercise(kind: ExerciseKind, options?: ExerciseOptions): ExerciseSet;
  /** An answer that cannot be marked has the status `"unmarked"`, and stops no other. */
  mark(exercises: FileInput | FileInput[], answers: FileInput | FileInput[]): { format: 1; marks: Mark[]; csv: string };
  /** The bytes that the engine holds between calls, and the size of its memory, which grows to fit the largest. */
  memory(): { used: number; reserved: number };
}

export class ArcwalkError extends Error {
  code: 'bad_usage' | 'bad_input' | 'no_solution' | 'too_large' | 'cancelled' | 'internal';
  /** The line of the input at fault, from 1. */
  line: number | null;
}

/** Starts an engine. `wasm` stands in for the package's `engine.wasm`, where a bundler cannot find that. */
export function load(settings?: { wasm?: ArrayBuffer | ArrayBufferView | object }): Promise<Arcwalk>;
