/**
 * Reads a file that the user chose and hands it on, or tells the app why it cannot be read.
 * @param {AppPage} page
 * @param {File | undefined} file
 * @param {'open' | 'filePicked'} receiver
 */
export async function deliver(page, file, receiver) {
  if (!file) return;
  try {
    page[receiver](file.name, new Uint8Array(await file.arrayBuffer()));
  } catch {
    page.showError(`${file.name} cannot be read. It may be a folder, or too large for the browser's memory.`);
  }
}

/**
 * Opens what is chosen in the page's file input or dropped on the window.
 * @param {AppPage} page
 * @param {HTMLInputElement} input
 * @param {() => void} wake
 */
export function listenForFiles(page, input, wake) {
  const openChosen = () => {
    const file = input.files?.[0];
    // Cleared, so that choosing the same file again is a change too.
    input.value = '';
    deliver(page, file, 'open').then(wake);
  };
  input.addEventListener('change', openChosen);
  // One may have been chosen while the app was loading.
  openChosen();

  // These capture, to keep GLFW's own handlers out of it.
  for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop'])) {
    const handle = (/** @type {DragEvent} */ event) => {
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle('dropping', type === 'dragover' && !!event.dataTransfer?.types.includes('Files'));
      if (type === 'drop') deliver(page, event.dataTransfer?.files[0], 'open').then(wake);
    };
    addEventListener(type, handle, { capture: true });
  }
}

/**
 * @param {string} name
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
