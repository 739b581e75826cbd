// The engine's worker. It runs after app.js, in one script with it. Its first message is the compiled
// WebAssembly, and each later one is a job.

/** @type {Promise<AppModule>} */
let engine;

/** @param {unknown} cause */
function fail(cause) {
  postMessage(String(cause));
}

onmessage = ({ data }) => {
  if (data instanceof Uint8Array) {
    engine.then((module) => module.runJob(data, (reply) => postMessage(reply, { transfer: [reply.buffer] }))).catch(fail);
    return;
  }
  engine = createApp({
    instantiateWasm(imports, done) {
      WebAssembly.instantiate(/** @type {WebAssembly.Module} */ (data), imports).then(done, fail);
    },
  });
};
