import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';
import { gridTown } from '../support/networks.mjs';

const browser = await browserForTests();

const FOUR_ODD_NODES = 'from,to,weight\nA,B,4\nB,C,3\nC,D,4\nD,A,6\nA,E,2\nB,E,5\nC,E,3\nD,E,7\n';

test('the buttons, the keys and the slider step through the postman', async () => {
  const app = await browser.open();
  await app.click('Steps');
  assert.match(await app.result(), /^Step 1 of 17: Weigh each edge by E\[ξ\]/);
  assert.match(await app.text(), /v2–v3 \| Z\(1,2\.5,4\) \| 2\.5/);
  await app.screenshot('steps-weights');
  await app.click('Next step');
  assert.match(await app.text(), /Current line: Find the nodes of odd degree/);
  await app.press('ArrowRight');
  await app.press('ArrowRight');
  assert.match(await app.result(), /^Step 4 /);
  await app.click('Previous step');
  await app.press('ArrowLeft');
  assert.match(await app.result(), /^Step 2 /);
  await app.press('End');
  assert.match(await app.result(), /^Step 17 of 17: The route weighs 26\.5/);
  await app.drag(await app.within('Steps so far', 0.98), await app.within('Steps so far', 0.5));
  assert.match(await app.result(), /^Step 9 of 17: Go from/);
  await app.press('Escape');
  assert.match(await app.result(), /shortest route costs 26\.5/);
});

test('a line of the pseudocode leads to its step, and the user chooses Fleury or Hierholzer', async () => {
  const app = await browser.open();
  await app.open({ name: 'wheel.csv', text: FOUR_ODD_NODES });
  await app.click('Steps');
  await app.settle();
  await app.click('Line 4');
  assert.match(await app.result(), /Pair A–B, C–D/);
  assert.match(await app.text(), /A–C, B–D \| 5 \+ 7 \| 12/);
  await app.screenshot('steps-pairings');
  await app.click('Line 8');
  assert.match(await app.result(), /is a bridge/);
  await app.screenshot('steps-fleury');
  await app.click('Hierholzer');
  await app.settle();
  await app.click('Line 8');
  assert.match(await app.result(), /Splice in a circuit/);
  await app.screenshot('steps-hierholzer');
});

test('Play moves on by itself and stops at the last step', async () => {
  const app = await browser.open();
  await app.click('Steps');
  await app.settle();
  await app.press('End');
  await app.press('PageUp');
  await app.press('PageUp');
  await app.click('Play the steps');
  await app.page.waitForFunction(() => document.getElementById('result')?.textContent?.startsWith('Step 17 of 17'));
  await app.box('Play the steps');
});

test('the interval examples have steps, in a small window too', async () => {
  const app = await browser.open({ viewport: { width: 1024, height: 600 } });
  const lastSteps = {
    'Links of uncertain cost': /The optimum lies within \[35, 51\]/,
    'Labels without cycles': /The optimum lies within \[23, 29\]/,
    'Dijkstra with intervals': /The optimum lies within \[17, 23\]/,
    'Where the recursion fails': /At m the recursion kept \[0\.5, 0\.5\]/,
  };
  for (const [title, last] of Object.entries(lastSteps)) {
    await app.choose('Examples', title);
    await app.settle();
    await app.click('Steps');
    await app.settle();
    await app.click(await app.within('Steps so far', 0.45));
    await app.screenshot(`steps-${title.split(' ')[0].toLowerCase()}`);
    await app.press('End');
    assert.match(await app.result(), last);
  }
});

test("a town's steps are summarised, and say so", async () => {
  const app = await browser.open();
  await app.open({ name: 'grid.csv', text: gridTown(20) });
  await app.click('Steps');
  assert.match(await app.result(), /^Step 1 of 5/);
  assert.match(await app.text(), /With more than 60 edges, the steps are summarised/);
  await app.click('Back to the answer');
  assert.match(await app.result(), /shortest route costs/);
});
