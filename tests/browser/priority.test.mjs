import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';

const browser = await browserForTests();

/** @param {string} title A card of the gallery. */
async function openExample(title) {
  const app = await browser.open();
  await app.choose('Examples', title);
  await app.settle();
  return app;
}

test('clicks on nodes build the list, which can be reordered and emptied', async () => {
  const app = await browser.open();
  await app.choose('Problem', 'Reach some nodes first');
  await app.open({ name: 'ring.csv', text: 'from,to,weight\nd,a,1\na,b,2\nb,c,3\nc,d,4\n' });
  await app.click({ node: 'c' });
  assert.match(await app.result(), /It reaches c after 4\./);
  await app.click({ node: 'a' });
  assert.match(await app.result(), /It reaches c after 4 and a after 9\./);
  await app.click('Move a up');
  assert.match(await app.result(), /It reaches a after 1 and c after 6\./);
  assert.match(await app.text(), /Priority 1: a/);

  await app.fill('Add a node by name', 'b');
  assert.match(await app.result(), /c after 6 and b after 3/);
  await app.fill('Add a node by name', 'nowhere');
  assert.match(await app.text(), /No node is named "nowhere"/);

  await app.click('Paper');
  await app.click({ node: 'a' });
  await app.click('Remove b');
  await app.click('Remove c');
  assert.match(await app.result(), /The shortest route costs 10/);
  assert.doesNotMatch(await app.result(), /reaches/);
});

test('each leg has its colour, and the timeline compares the arrivals with the plain route', async () => {
  const app = await openExample('The gritting lorry');
  assert.match(await app.result(), /Hospital after 12, School after 16 and Station after 22/);
  assert.match(await app.text(), /To Hospital\nTo School\nTo Station\nThe rest/);
  await app.screenshot('priority');
  await app.hover(await app.within('Arrival timeline data', 12 / 79, 0.25));
  assert.match(await app.text(), /This route is there after 12/);
  const picture = await app.export('The arrival timeline');
  assert.match(picture.text, /<svg[^]*Plain route[^]*Hospital/);
});

test("the paper's method shows what it misses", async () => {
  const app = await openExample('Two shortest paths');
  assert.match(await app.result(), /It reaches 3 after 5 and 1 after 3/);
  await app.click('Paper');
  assert.match(await app.result(), /By the paper's method it reaches 3 after 5 and 1 after 7/);
  assert.match(await app.text(), /Not proven optimal/);
});

test('a delay cost decides whether the longer route pays', async () => {
  const app = await openExample('When a longer route pays');
  assert.match(await app.result(), /scores 30: 25 for the route/);
  await app.screenshot('priority-delay');
  await app.fill('Delay cost of h', '0.1');
  assert.match(await app.result(), /scores 25\.9: 23 for the route/);
  await app.click('In order');
  assert.match(await app.result(), /costs 23.*a after 1 and h after 19/s);
});
