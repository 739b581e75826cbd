import { download, takeFiles } from './files.js';

const STORAGE_PREFIX = 'arcwalk-';

/** @param {string} key */
const storageFor = (key) => (key.startsWith('tab-') ? sessionStorage : localStorage);

/**
 * What web_platform.cpp calls: the browser's side of ui::Platform.
 * @param {import('./jobs.js').EngineWorker} worker
 * @param {HTMLElement} result The live region.
 * @param {(files: File[]) => void} onPicked
 */
export function createHost(worker, result, onPicked) {
  let clipboard = '';
  // The browser shows its clipboard only during a paste. The app sees the keys in its next frame.
  addEventListener('paste', (event) => {
    event.preventDefault();
    clipboard = event.clipboardData?.getData('text/plain') ?? '';
  });

  /** @param {string} text */
  const copyByCommand = (text) => {
    const fill = (/** @type {ClipboardEvent} */ event) => {
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
    };
    addEventListener('copy', fill);
    document.execCommand('copy');
    removeEventListener('copy', fill);
  };

  const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  picker.addEventListener('change', () => onPicked(takeFiles(picker)));

  return {
    pickFile: () => picker.click(),
    saveFile: download,
    /** @param {string} text */
    copy(text) {
      clipboard = text;
      // The newer way is missing on plain HTTP, and refused in most iframes.
      if (navigator.clipboard) navigator.clipboard.writeText(text).catch(() => copyByCommand(text));
      else copyByCommand(text);
    },
    paste: () => clipboard,
    /** @param {string} key */
    load(key) {
      try {
        return storageFor(key).getItem(STORAGE_PREFIX + key);
      } catch {
        return null;
      }
    },
    /**
     * @param {string} key
     * @param {string} text
     */
    store(key, text) {
      try {
        if (text === '') storageFor(key).removeItem(STORAGE_PREFIX + key);
        else storageFor(key).setItem(STORAGE_PREFIX + key, text);
        return true;
      } catch {
        return false;
      }
    },
    address: () => location.href,
    dropFragment() {
      if (/[#&]doc=/.test(location.hash)) history.replaceState(null, '', location.href.split('#')[0]);
    },
    startJob: (/** @type {Uint8Array<ArrayBuffer>} */ message) => worker.start(message),
    stopJob: () => worker.stop(),
    spareCores: () => Math.max((navigator.hardwareConcurrency ?? 1) - 1, 0),
    startHelper: (/** @type {Uint8Array<ArrayBuffer>} */ message) => worker.startHelper(message),
    stopHelpers: () => worker.stopHelpers(),
    /**
     * @param {string} text
     * @param {boolean} busy
     */
    announce(text, busy) {
      result.textContent = text;
      result.setAttribute('aria-busy', String(busy));
    },
    setTitle: (/** @type {string} */ title) => (document.title = title),
    prefersDark: () => matchMedia('(prefers-color-scheme: dark)').matches,
  };
}
