import { asset } from './assets.js';
import { deliver, listenForFiles } from './files.js';
import { Frames } from './frames.js';
import { createFetcher } from './fetcher.js';
import { createHost } from './host.js';
import { engineOf, EngineWorker } from './jobs.js';
import { listenToKeyboard } from './keyboard.js';
import { listenForLinks } from './links.js';
import { listenToPointer } from './pointer.js';

/**
 * @template {HTMLElement} Type
 * @param {string} id
 * @param {new () => Type} _type
 */
const element = (id, _type) => /** @type {Type} */ (document.getElementById(id));

const canvas = element('canvas', HTMLCanvasElement);
const result = element('result', HTMLDivElement);
const message = element('message', HTMLDivElement);

/** @param {string} text Covers the app with this. */
function showMessage(text) {
  message.hidden = false;
  message.children[0].textContent = text;
}

/** @param {string} text */
function giveUp(text) {
  showMessage(text);
  result.textContent = text;
  result.setAttribute('aria-busy', 'false');
}

/** What the browser lacks, if anything. */
function missingFeature() {
  if (typeof WebAssembly !== 'object') return 'WebAssembly';
  if (!('Tag' in WebAssembly)) return 'WebAssembly with exception handling';
  // GLFW gets this same context when it asks for one.
  return canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false }) ? undefined : 'WebGL 2';
}

/** @param {string} name */
const textOf = async (name) => (await asset(name)).text();
/** @param {string} name */
const compiled = async (name) => WebAssembly.compile(await (await asset(name)).arrayBuffer());

/** Loads the WebAssembly module that the page and its worker start with. */
async function load() {
  const [loader, workerScript, wasm] = await Promise.all([textOf('app.js'), textOf('worker.js'), compiled('app.wasm')]);
  const loadFullEngine = async () => {
    const [fullLoader, fullWasm] = await Promise.all([textOf('engine.js'), compiled('engine.wasm')]);
    return engineOf(fullLoader, workerScript, fullWasm);
  };
  document.head.append(Object.assign(document.createElement('script'), { textContent: loader }));
  /** @type {AppModule} */
  const module = await new Promise((resolve, reject) => {
    createApp({ canvas, instantiateWasm: (imports, done) => void WebAssembly.instantiate(wasm, imports).then(done, reject) }).then(resolve, reject);
  });
  return { module, worker: new EngineWorker(engineOf(loader, workerScript, wasm), loadFullEngine) };
}

/**
 * @param {AppPage} page
 * @param {Frames} frames
 */
function surviveLostGraphics(page, frames) {
  canvas.addEventListener('webglcontextlost', (event) => {
    event.preventDefault();
    showMessage('The browser has taken the graphics away from this page. Your work is safe, and shows again when they come back.');
  });
  canvas.addEventListener('webglcontextrestored', () => {
    page.restoreGraphics();
    message.hidden = true;
    frames.wake();
  });
}

async function start() {
  const { module, worker } = await load();
  const host = createHost(worker, result, (files) => deliver(page, files, 'filePicked').then(frames.wake));
  const fetcher = createFetcher((status, bytes) => {
    page.fetched(status, bytes);
    frames.wake();
  });
  const page = new module.Page({ ...host, ...fetcher }, /Mac|iPhone|iPad/.test(navigator.platform));
  const frames = new Frames(page, canvas);
  frames.onCrash = (error) => {
    giveUp('Arcwalk has stopped, perhaps for lack of memory. Reload the page to start it again.');
    reportError(error);
  };
  worker.onReply = (reply) => {
    try {
      page.receive(reply);
    } catch (error) {
      worker.fail(String(error));
    }
    frames.wake();
  };
  worker.onHelp = (reply) => {
    page.receiveHelp(reply);
    frames.wake();
  };
  worker.onFailure = (text) => {
    page.workerFailed(text);
    frames.wake();
  };
  listenToPointer(page, canvas, frames);
  listenToKeyboard(page, canvas, element('keyboard', HTMLTextAreaElement), frames);
  surviveLostGraphics(page, frames);
  page.start();
  listenForLinks(page, frames.wake);
  listenForFiles(page, element('open-file', HTMLInputElement), frames.wake);
  message.hidden = true;
  frames.drawNow();
  globalThis.arcwalk = { page, frames };
}

const missing = missingFeature();
if (missing) {
  giveUp(`Arcwalk needs ${missing}, which this browser lacks or has turned off. Try a current Firefox, Chrome, Edge or Safari, or use the desktop app.`);
} else {
  start().catch((error) => giveUp(`Arcwalk could not be loaded: ${error.message ?? error}. Check the connection, and reload the page.`));
}
