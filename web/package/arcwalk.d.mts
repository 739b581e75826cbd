// What every problem shares. The build appends each problem's own types, from engine/problems/*/*.d.mts.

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

/** A network: a file in any format that Arcwalk reads, the rows of an edge list, or several files such as a shapefile's parts. */
export type Input = FileInput | EdgeRow[] | NamedFile[];

export type NamedFile = { name: string; text: string } | { name: string; bytes: ArrayBuffer | ArrayBufferView };

/** The name of a file whose format is not text. */
export type BinaryName = `${string}.${'gpkg' | 'xlsx' | 'zip'}`;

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
  layer?: string;
  twins?: 'merge' | 'keep';
  join_crossings?: boolean;
  /** The column that marks one-way streets, or `"none"`. */
  oneway?: string;
  unit?: 'm' | 'km' | 'ft' | 'mi' | 's' | 'min' | 'h' | 'none';
  /** Such as `"EPSG:27700"`. */
  crs?: string;
  /** With `streets`, pavements, crossings, driveways and parking aisles need no covering. */
  cover?: 'streets' | 'all';
  /** Each is a column or tag and its values, such as `"highway=service,track"`. */
  optional?: string | string[];
  closed?: string | string[];
  /** Called up to ten times a second. Return `false` to stop: a search then gives its best so far. */
  onProgress?: (stage: string, fraction: number) => boolean | void;
  /** For `write` and `convert`: hears of what the reader skipped, and of what the format cannot hold. */
  onWarning?: (warning: string) => void;
}

export interface TimedOptions extends ReadOptions {
  /** Paces and spreads that turn lengths into uncertain times. */
  rules?: FileInput | Record<string, unknown>[];
}

export interface SolveOptions {
  /** Adds the working to the result, as `steps`. */
  steps?: boolean;
}

/** Each problem adds a key for each of its kinds. */
export interface ExerciseKinds {}
export type ExerciseKind = keyof ExerciseKinds;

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
  /** The places in `edges` at which a loop is walked backwards. It is there where the walk has a loop whose two ways differ. */
  reversed_loops?: number[];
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

export interface Places {
  count: number;
  /** The first 5,000, as `[x, y]` or `[longitude, latitude]`. */
  places: [number, number][];
}

export interface Checkup extends Result {
  edges: number;
  nodes: number;
  length: number;
  measured: boolean;
  weight_column: string | null;
  oneways: number;
  parts: number;
  largest_share: number;
  layer: string | null;
  layers: string[];
  gaps: Places;
  crossings: Places;
  twins: { edges: number[]; merged: boolean };
  doubts: { kind: 'gaps' | 'crossings' | 'twins' | 'weights'; sentence: string; repair: string }[];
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
  /** Any problem by its `verb`. Each also has a method of its own, declared with its options below. */
  solve(input: Input, request?: { verb?: string; [option: string]: unknown }): Result & Record<string, any>;
  /** What is understood of a network, and what looks wrong in it. */
  check(input: Input, options?: ReadOptions): Checkup;
  /** A result as a file's text or bytes, in the format of `name`'s extension. Pass the options that solved it. */
  write(input: Input, result: Result, name: BinaryName, options?: TimedOptions | Record<string, unknown>): Uint8Array;
  write(input: Input, result: Result, name: string, options?: TimedOptions | Record<string, unknown>): string;
  /** The network as a file's text or bytes, in the format of `name`'s extension. */
  convert(input: Input, name: BinaryName, options?: TimedOptions): Uint8Array;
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
  /** What the reader had warned of before the failure, which often explains it. */
  warnings: string[];
  /** For a file with several layers or sheets: the values of `layer` that would read it. */
  choices: string[];
}

/** Starts an engine. `wasm` stands in for the package's `engine.wasm`, where a bundler cannot find that. */
export function load(settings?: { wasm?: ArrayBuffer | ArrayBufferView | object }): Promise<Arcwalk>;
