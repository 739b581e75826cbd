/** Kept in the text box, so that a keyboard on the screen always has something to erase. */
const FILLER = ' ';
/** With Ctrl, these keys are the app's and not the browser's. */
const SHORTCUTS = new Set(['a', 'o', 's', 'y', 'z']);

/**
 * Brings text to the app. It is typed into an unseen text box at the app's caret, so that input methods,
 * dead keys and keyboards on the screen all work. The keys themselves come through GLFW.
 * @param {AppPage} page
 * @param {HTMLCanvasElement} canvas
 * @param {HTMLTextAreaElement} box
 * @param {import('./frames.js').Frames} frames
 */
export function listenToKeyboard(page, canvas, box, frames) {
  const reset = () => {
    box.value = FILLER;
    box.setSelectionRange(FILLER.length, FILLER.length);
  };
  const flush = () => {
    if (box.value === '') page.erase();
    else page.type(box.value.replace(FILLER, ''));
    reset();
    frames.wake();
  };
  reset();
  box.addEventListener('input', (event) => /** @type {InputEvent} */ (event).isComposing || flush());
  box.addEventListener('compositionstart', () => box.classList.add('composing'));
  box.addEventListener('compositionend', () => {
    box.classList.remove('composing');
    flush();
  });

  addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
    const movesCaret = event.target === box && /^(Arrow|Home|End|Page|Enter|Delete)/.test(event.key);
    if (movesCaret || (isShortcut && SHORTCUTS.has(event.key.toLowerCase()))) event.preventDefault();
    // The text box gets the focus a frame after a field does, and fast typing must not be lost.
    if (event.target !== box && !isShortcut && [...event.key].length === 1) page.type(event.key);
    frames.wake();
  });
  addEventListener('keyup', (event) => {
    // macOS sends no key-up for a key that was pressed with ⌘.
    if (event.key === 'Meta') page.releaseKeys();
    frames.wake();
  });
  addEventListener('blur', frames.wake);
  // A press on the canvas must not take the focus from the box while a field is still being edited.
  canvas.addEventListener('mousedown', (event) => document.activeElement === box && event.preventDefault());

  frames.afterDraw = () => {
    const caret = page.caret();
    if (!caret) {
      if (document.activeElement === box) canvas.focus();
      return;
    }
    Object.assign(box.style, { left: `${caret.x / devicePixelRatio}px`, top: `${caret.y / devicePixelRatio}px` });
    if (document.activeElement !== box && document.hasFocus()) box.focus({ preventScroll: true });
  };
}
