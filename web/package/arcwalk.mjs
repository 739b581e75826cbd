// The npm package. arcwalk.d.mts describes all that it exports.

import createEngine from './engine.mjs';

/** @typedef {import('./arcwalk.d.mts').Input} Input */
/** @typedef {Record<string, any>} Options */

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export class ArcwalkError extends Error {
  /** @param {{code: string, message: string, line?: number | null, warnings?: string[], choices?: string[]}} failure */
  constructor({ code, message, line = null, warnings = [], choices = [] }) {
    super(message);
    this.name = 'ArcwalkError';
    this.code = code;
    this.line = line;
    this.warnings = warnings;
    this.choices = choices;
  }
}

/** @param {string} message */
const usageError = (message) => new ArcwalkError({ code: 'bad_usage', message });

/** @param {unknown} value */
function cell(value) {
  const text = Array.isArray(value) ? `[${value.join(', ')}]` : String(value ?? '');
  return `"${text.replaceAll('"', '""')}"`;
}

/** @param {Record<string, unknown>[]} rows */
function tableOf(rows) {
  const columns = new Set();
  for (const row of rows) {
    if (typeof row !== 'object' || row === null || Array.isArray(row)) {
      throw usageError('Each row must be an object, such as {from: "a", to: "b", weight: 2}.');
    }
    for (const column of Object.keys(row)) columns.add(column);
  }
  const header = [...columns];
  return [header, ...rows.map((row) => header.map((column) => row[column]))].map((cells) => `${cells.map(cell).join(',')}\n`).join('');
}

/**
 * @param {any} input
 * @param {string} name
 * @returns {{name: string, bytes: Uint8Array}}
 */
function fileOf(input, name) {
  if (typeof input === 'string') return { name, bytes: encoder.encode(input) };
  if (Array.isArray(input)) return fileOf(tableOf(input), name);
  if (input instanceof ArrayBuffer) return { name, bytes: new Uint8Array(input) };
  if (ArrayBuffer.isView(input)) return { name, bytes: new Uint8Array(input.buffer, input.byteOffset, input.byteLength) };
  const content = input?.bytes ?? input?.text;
  if (content === undefined || typeof content === 'function') {
    throw usageError(`The ${name} must be a file's text, its bytes, {name, text}, {name, bytes} or a list of rows.`);
  }
  return fileOf(content, String(input.name ?? name));
}

/** One file or a list of them. */
const filesOf = (/** @type {unknown} */ files, /** @type {string} */ name) => [files].flat().map((file, i) => fileOf(file, `${name} ${i + 1}`));

/** A network is one file, the rows of an edge list, or several files with their names. */
function networkFiles(/** @type {any} */ input) {
  const isFile = (/** @type {any} */ item) => typeof item?.name === 'string' && (item.bytes ?? item.text) !== undefined && Object.keys(item).length === 2;
  return Array.isArray(input) && input.length > 0 && input.every(isFile) ? filesOf(input, 'input') : [fileOf(input, 'input')];
}

/** Text, but for the formats that are not. */
const contentOf = (/** @type {Uint8Array} */ bytes, /** @type {string} */ name) => (/\.(gpkg|xlsx|zip)$/i.test(name) ? bytes : decoder.decode(bytes));

/** A tour may also be a result of `apriori`, or that result's `tour`. */
function optionFile(/** @type {string} */ option, /** @type {any} */ value) {
  const tour = option === 'tour' ? (Array.isArray(value) ? value : value.tour) : undefined;
  return { option, ...fileOf(tour ? JSON.stringify({ tour }) : value, option) };
}

/** JSON would turn NaN into null, which is an option left out. */
function optionsText(/** @type {Options} */ options) {
  return JSON.stringify(options, (key, value) => {
    const unfit = typeof value === 'number' ? !Number.isFinite(value) : ['bigint', 'function', 'symbol'].includes(typeof value);
    if (unfit) throw usageError(`The option "${key}" cannot be ${typeof value === 'number' ? value : `a ${typeof value}`}.`);
    return value;
  });
}

/**
 * The engine's verbs, and the options whose value is a file.
 * @param {import('./engine.mjs').Engine} engine
 * @returns {{verbs: string[], fileOptions: string[]}}
 */
const described = (engine) => JSON.parse(engine.describe());

/**
 * One call of the engine. It gives JSON text, or a file's content.
 * @param {import('./engine.mjs').Engine} engine
 * @param {import('./engine.mjs').Action} action
 * @param {Options | null} [allOptions]
 * @returns {any}
 */
function run(engine, action, allOptions) {
  if (typeof (allOptions ?? {}) !== 'object' || Array.isArray(allOptions)) throw usageError('The options must be an object, such as {alpha: 0.9}.');
  const { onProgress, onWarning, ...options } = allOptions ?? {};
  const given = [...described(engine).fileOptions, 'network'].filter((option) => (options[option] ?? null) !== null);
  const files = given.map((option) => optionFile(option, options[option]));
  for (const option of given) delete options[option];
  /** @type {unknown[]} Nothing may be thrown through the engine, which would not free its memory. */
  const thrown = [];
  const report = (/** @type {string} */ stage, /** @type {number} */ fraction) => {
    try {
      return onProgress(stage, fraction) !== false;
    } catch (error) {
      thrown.push(error);
      return false;
    }
  };
  const reply = engine.run({ ...action, options: encoder.encode(optionsText(options)), files, report: onProgress ? report : undefined });
  if (thrown.length > 0) throw thrown[0];
  if (reply.error) throw new ArcwalkError(JSON.parse(reply.error));
  for (const warning of reply.warnings ?? []) onWarning?.(warning);
  return contentOf(reply.bytes ?? new Uint8Array(), action.name);
}

async function bundledWasm() {
  const address = new URL('./engine.wasm', import.meta.url);
  if (address.protocol !== 'file:') return (await fetch(address)).arrayBuffer();
  // By a variable, so that a bundler for the browser does not look for it.
  const fileSystem = 'node:fs/promises';
  return (await import(/* webpackIgnore: true */ /* @vite-ignore */ fileSystem)).readFile(address);
}

/** @param {{wasm?: BufferSource | WebAssembly.Module}} [settings] */
export async function load({ wasm } = {}) {
  const source = wasm ?? (await bundledWasm());
  const compiled = source instanceof WebAssembly.Module ? source : await WebAssembly.compile(source);
  /** @type {import('./engine.mjs').Engine} */
  const engine = await new Promise((resolve, reject) => {
    createEngine({
      // Without this the loader asks for its own address, which it lacks in some bundles.
      locateFile: (name) => name,
      instantiateWasm: (imports, done) => void WebAssembly.instantiate(compiled, imports).then(done, reject),
    }).then(resolve, reject);
  });
  /** @type {(verb: unknown, input: Input, options?: Options) => any} */
  const solve = (verb, input, options) => JSON.parse(run(engine, { action: 'solve', name: String(verb), inputs: networkFiles(input) }, options));
  return {
    ...Object.fromEntries(described(engine).verbs.map((verb) => [verb, solve.bind(null, verb)])),
    check: solve.bind(null, 'check'),
    /** @type {(input: Input, request?: Options) => any} */
    solve: (input, request) => solve(request?.verb ?? 'route', input, request),
    /** @type {(input: Input, result: unknown, name: string, options?: Options) => string | Uint8Array} */
    write: (input, result, name, options) =>
      run(engine, { action: 'write', name: String(name), inputs: networkFiles(input), result: encoder.encode(JSON.stringify(result) ?? 'null') }, options),
    /** @type {(input: Input, name: string, options?: Options) => string | Uint8Array} */
    convert: (input, name, options) => run(engine, { action: 'convert', name: String(name), inputs: networkFiles(input) }, options),
    /** @type {(kind: string, options?: Options) => any} */
    exercise: (kind, options) => JSON.parse(run(engine, { action: 'exercise', name: String(kind), inputs: [] }, options)),
    /** @type {(exercises: unknown, answers: unknown) => any} */
    mark: (exercises, answers) =>
      JSON.parse(run(engine, { action: 'mark', name: '', inputs: filesOf(exercises, 'exercise'), answers: filesOf(answers, 'answer') })),
    memory: () => ({ used: engine.bytesInUse(), reserved: engine.bytesReserved() }),
  };
}
