// What the tests of editing and of sharing both do.

import { readFile } from 'node:fs/promises';

/** @typedef {import('./browser.mjs').AppDriver} AppDriver */

/** Types into the field that has the keyboard, and presses Enter. */
export async function type(/** @type {AppDriver} */ app, /** @type {string} */ text) {
  await app.settle();
  await app.page.keyboard.insertText(text);
  await app.settle(3);
  await app.press('Enter');
}

/** Needs the permission to write the clipboard. */
export async function paste(/** @type {AppDriver} */ app, /** @type {string} */ text) {
  await app.page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await app.press('Control+v');
}

/** A new network: A–B of 3, B–C of 4 and C–A of 5. */
export async function drawTriangle(/** @type {AppDriver} */ app) {
  await app.click('New');
  await app.click(await app.within('Canvas', 0.25, 0.7));
  await app.click(await app.within('Canvas', 0.7, 0.7));
  await app.drag({ node: 'A' }, { node: 'B' });
  await type(app, '3');
  await app.drag({ node: 'B' }, await app.within('Canvas', 0.5, 0.3));
  await type(app, '4');
  await app.drag({ node: 'C' }, { node: 'A' });
  await type(app, '5');
}

/** The document that Save downloads. */
export async function saved(/** @type {AppDriver} */ app) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.click('Save')]);
  return JSON.parse(await readFile(await download.path(), 'utf8'));
}
