import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';

const browser = await browserForTests();

const NAMES = ['Café', 'Αθήνα', 'Київ', 'Łódź', 'Huế', '東京', 'a', 'b', 'c'];
const ring = { name: 'ring.csv', text: `from,to\n${NAMES.map((name, i) => `${name},${NAMES.at(i - 1)}\n`).join('')}` };

/** The nodes that the open list offers. */
async function offered(/** @type {import('../support/browser.mjs').AppDriver} */ app) {
  await app.settle();
  return (await app.areas()).filter((area) => area.isWidget && NAMES.includes(area.name)).map((area) => area.name);
}

test('text comes from keys, from an input method and from the clipboard', async () => {
  const app = await browser.open({ permissions: ['clipboard-read', 'clipboard-write'] });
  await app.open(ring);
  await app.screenshot('scripts');
  await app.choose('Start', 'Find a node');
  await app.page.keyboard.type('Cafx');
  await app.press('Backspace');
  await app.page.keyboard.insertText('é');
  assert.deepEqual(await offered(app), ['Café']);

  await app.press('Control+a');
  const session = await app.page.context().newCDPSession(app.page);
  await session.send('Input.imeSetComposition', { text: 'とうきょう', selectionStart: 5, selectionEnd: 5 });
  await session.send('Input.insertText', { text: '東京' });
  assert.deepEqual(await offered(app), ['東京']);

  await app.page.evaluate(() => navigator.clipboard.writeText('Київ'));
  await app.press('Control+a');
  await app.press('Control+v');
  assert.deepEqual(await offered(app), ['Київ']);
  await app.click('Київ');
  assert.match(await app.result(), /at Київ/);

  await app.click('Copy the answer');
  assert.match(await app.page.evaluate(() => navigator.clipboard.readText()), /costs 9\.\n.*at Київ/);
});

test('fingers tap, pan, pinch, slide and scroll', async () => {
  const app = await browser.open({ hasTouch: true, deviceScaleFactor: 2, viewport: { width: 1024, height: 600 } });
  await app.tap({ node: 'v5' });
  assert.match(await app.result(), /at v5/);

  const span = async () => (await app.place({ node: 'v4' })).x - (await app.place({ node: 'v1' })).x;
  const [before, node] = [await span(), await app.place({ node: 'v2' })];
  const at = (/** @type {number} */ right) => ({ x: node.x + right, y: node.y });
  await app.touch([at(0)], [at(30)], [at(60)]);
  assert.equal(Math.round((await app.place({ node: 'v2' })).x - node.x), 60);
  await app.touch([at(-40), at(40)], [at(-60), at(60)], [at(-80), at(80)]);
  assert.ok(Math.abs((await span()) / before - 2) < 0.05);
  assert.match(await app.result(), /at v5/, 'neither was a tap');

  await app.touch([await app.within('Belief α', 0.5)], [await app.within('Belief α', 0.8)], [await app.within('Belief α', 1)]);
  assert.match(await app.result(), /α = 0\.99/);

  const button = await app.place('Expected');
  await app.touch([button], [{ ...button, y: button.y - 20 }], [{ ...button, y: button.y - 60 }]);
  assert.ok((await app.place('Expected')).y < button.y - 20);
  assert.match(await app.result(), /α = 0\.99/, 'scrolling pressed nothing');
});

test('the keyboard alone reaches the controls', async () => {
  const app = await browser.open();
  for (const key of ['Tab', 'Tab', 'Enter']) await app.press(key);
  assert.match(await app.text(), /The classic postman/);
});
