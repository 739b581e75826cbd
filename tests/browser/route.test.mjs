import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';

const browser = await browserForTests();

test("the page opens on Zhang and Peng's network, already solved", async () => {
  const app = await browser.open();
  assert.match(await app.result(), /26\.5/);
  assert.equal(await app.page.getAttribute('#result', 'aria-live'), 'polite');
  assert.match(await app.text(), /Proven optimal/);
  assert.match(await app.text(), /Walked again/);
});

test('a click on a node moves the depot', async () => {
  const app = await browser.open();
  await app.click({ node: 'v3' });
  assert.match(await app.result(), /starts and ends at v3/);
});
