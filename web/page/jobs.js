/**
 * The page's end of the worker. A busy worker cannot be told anything without shared memory, so a job
 * is stopped by ending the worker, and the next job starts another.
 */
export class EngineWorker {
  /** @type {Worker | undefined} */
  #worker;
  #url;
  #wasm;
  /** @type {(reply: Uint8Array) => void} */
  onReply = () => {};
  /** @type {(message: string) => void} */
  onFailure = () => {};

  /**
   * @param {string} script Kept in memory, so that a new worker starts offline too.
   * @param {WebAssembly.Module} wasm
   */
  constructor(script, wasm) {
    this.#url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    this.#wasm = wasm;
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

  #spawn() {
    const worker = new Worker(this.#url);
    worker.onmessage = ({ data }) => (typeof data === 'string' ? this.fail(data) : this.onReply(data));
    worker.onerror = (event) => {
      event.preventDefault();
      this.fail(event.message ?? 'it could not start');
    };
    worker.postMessage(this.#wasm);
    return worker;
  }

  /** @param {string} cause Why the worker, or its reply, is given up. */
  fail(cause) {
    this.stop();
    this.onFailure(`The solver stopped unexpectedly, perhaps for lack of memory (${cause}). Your work is as it was.`);
  }
}
