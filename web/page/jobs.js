/**
 * What a worker is started from. The script is kept in memory, so that a new worker starts offline too.
 * @typedef {{url: string, wasm: WebAssembly.Module}} Engine
 */

/**
 * @param {string} loader Emscripten's script, which defines `createApp`.
 * @param {string} workerScript
 * @param {WebAssembly.Module} wasm
 * @returns {Engine}
 */
export function engineOf(loader, workerScript, wasm) {
  return { url: URL.createObjectURL(new Blob([`${loader}\n${workerScript}`], { type: 'text/javascript' })), wasm };
}

/**
 * The page's end of the worker. A busy worker cannot be told anything without shared memory, so a job
 * is stopped by ending the worker, and the next job starts another.
 */
export class EngineWorker {
  /** @type {Worker | undefined} */
  #worker;
  #engine;
  #loadFullEngine;
  /** @type {EngineWorker[]} */
  #helpers = [];
  /** @type {(reply: Uint8Array) => void} It is empty for a helper that has died. */
  onHelp = () => {};
  /** @type {(reply: Uint8Array) => void} */
  onReply = () => {};
  /** @type {(message: string) => void} */
  onFailure = () => {};

  /**
   * @param {Engine} lightEngine
   * @param {() => Promise<Engine>} loadFullEngine Called when a job first needs it.
   */
  constructor(lightEngine, loadFullEngine) {
    this.#engine = lightEngine;
    this.#loadFullEngine = loadFullEngine;
  }

  /** @param {Uint8Array<ArrayBuffer>} message */
  start(message) {
    try {
      this.#worker ??= this.#spawn();
      this.#worker.postMessage(message, [message.buffer]);
    } catch (error) {
      queueMicrotask(() => this.fail(String(error)));
    }
  }

  stop() {
    if (!this.#worker) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }

  /**
   * Runs a job in one more worker, with the engine that this one has.
   * @param {Uint8Array<ArrayBuffer>} message
   */
  startHelper(message) {
    const helper = new EngineWorker(this.#engine, this.#loadFullEngine);
    helper.onReply = (reply) => this.onHelp(reply);
    helper.onFailure = () => this.#helpers.includes(helper) && this.onHelp(new Uint8Array());
    this.#helpers.push(helper);
    helper.start(message);
  }

  stopHelpers() {
    for (const helper of this.#helpers.splice(0)) helper.stop();
  }

  #spawn() {
    const worker = new Worker(this.#engine.url);
    worker.onmessage = ({ data }) => {
      if (typeof data === 'string') this.fail(data);
      else if (data.isLastResort) this.#giveUp();
      else if (data.handedBack) this.#handOver(worker, data.handedBack);
      else this.onReply(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.fail(event.message ?? 'it could not start');
    };
    worker.postMessage(this.#engine.wasm);
    return worker;
  }

  /**
   * Gives a job to the full engine, unless it is stopped while that loads. If it does not load, the light one does
   * what it can.
   * @param {Worker} worker The light one, which has handed it back.
   * @param {Uint8Array<ArrayBuffer>} job
   */
  async #handOver(worker, job) {
    const fullEngine = await this.#loadFullEngine().catch(() => undefined);
    this.#engine = fullEngine ?? this.#engine;
    if (this.#worker !== worker) return;
    if (fullEngine) {
      this.stop();
      this.start(job);
    } else {
      worker.postMessage({ lastResort: job }, [job.buffer]);
    }
  }

  #giveUp() {
    this.stop();
    this.onFailure('This needs a part of Arcwalk that could not be loaded. Check the connection, and try again. Your work is as it was.');
  }

  /** @param {string} cause Why the worker, or its reply, is given up. */
  fail(cause) {
    this.stop();
    this.onFailure(`The solver stopped unexpectedly, perhaps for lack of memory (${cause}). Your work is as it was.`);
  }
}
