/** Dear ImGui's numbers for the DOM's left, middle and right buttons. */
const BUTTONS = [0, 2, 1];
/** How much of a wheel's notch a pixel, a line and a page are. */
const NOTCHES = [1 / 100, 1 / 3, 3];

/**
 * Brings the mouse, pens and fingers to the app. One finger is a mouse, and two pinch.
 * @param {AppPage} page
 * @param {HTMLCanvasElement} canvas
 * @param {import('./frames.js').Frames} frames
 */
export function listenToPointer(page, canvas, frames) {
  /** @type {Map<number, Place>} */
  const fingers = new Map();
  let pinched = false;
  /** @param {MouseEvent} event */
  const placeOf = (event) => ({ x: event.clientX * devicePixelRatio, y: event.clientY * devicePixelRatio });
  /** @param {PointerEvent} event */
  const move = (event) => page.movePointer(placeOf(event).x, placeOf(event).y, event.pointerType === 'touch');
  /** Lets go somewhere else, so that nothing is clicked. */
  const abandon = () => {
    page.leave();
    for (const button of BUTTONS) page.press(button, false);
  };
  const spread = () => {
    const [a, b] = fingers.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, size: Math.max(Math.hypot(a.x - b.x, a.y - b.y), 1) };
  };
  /**
   * @template {keyof HTMLElementEventMap} Type
   * @param {Type} type
   * @param {(event: HTMLElementEventMap[Type]) => void} handle
   */
  const on = (type, handle) => {
    canvas.addEventListener(type, handle, { passive: false });
    canvas.addEventListener(type, frames.wake, { passive: true });
  };

  on('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    if (event.pointerType === 'touch') fingers.set(event.pointerId, placeOf(event));
    pinched = fingers.size > 1;
    if (pinched) return abandon();
    move(event);
    if (event.button in BUTTONS) page.press(BUTTONS[event.button], true);
  });
  on('pointermove', (event) => {
    const before = fingers.size === 2 ? spread() : undefined;
    if (fingers.has(event.pointerId)) fingers.set(event.pointerId, placeOf(event));
    if (!pinched) move(event);
    if (!before) return;
    const now = spread();
    page.pinch(now.x, now.y, now.x - before.x, now.y - before.y, now.size / before.size);
  });
  on('pointerup', (event) => {
    fingers.delete(event.pointerId);
    for (const button of BUTTONS) page.press(button, false);
    pinched &&= fingers.size > 0;
    if (event.pointerType !== 'touch') return;
    // A phone opens its keyboard and its file dialog only from within the tap itself.
    frames.drawNow();
    page.leave();
  });
  on('pointercancel', (event) => {
    fingers.delete(event.pointerId);
    pinched &&= fingers.size > 0;
    abandon();
  });
  on('pointerleave', () => page.leave());
  on('wheel', (event) => {
    event.preventDefault();
    event.stopPropagation();
    const { x, y } = placeOf(event);
    const notch = NOTCHES[event.deltaMode];
    page.movePointer(x, y, false);
    // A pinch on a touchpad comes as a wheel with Ctrl.
    if (event.ctrlKey) page.pinch(x, y, 0, 0, 2 ** Math.max(-0.5, Math.min(-event.deltaY * notch * 1.5, 0.5)));
    else page.scroll(-event.deltaX * notch, -event.deltaY * notch);
  });
  on('contextmenu', (event) => event.preventDefault());
}
