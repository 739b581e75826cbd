import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';
import { gridTown } from '../support/networks.mjs';
import { inRepository } from '../support/paths.mjs';
import { pictureOf, ROUTE_COLORS } from '../support/pictures.mjs';

const browser = await browserForTests();

test("the page opens on Zhang and Peng's network, already solved", async () => {
  const app = await browser.open();
  assert.match(await app.result(), /26\.5/);
  assert.equal(await app.page.getAttribute('#result', 'aria-live'), 'polite');
  assert.match(await app.text(), /Proven optimal/);
  assert.match(await app.text(), /Walked again/);
});

test('the α slider solves again while it is dragged, and takes keys and a typed value', async () => {
  const app = await browser.open();
  await app.hover(await app.within('Belief α', 0.5));
  await app.page.mouse.down();
  await app.hover(await app.within('Belief α', 1));
  assert.match(await app.result(), /α = 0\.99.* 38\.75/);
  await app.hover(await app.within('Belief α', 0));
  assert.match(await app.result(), /α = 0\.01.* 12\.78/);
  await app.page.mouse.up();
  await app.press('ArrowRight');
  assert.match(await app.result(), /α = 0\.02/);
  await app.fill('Belief α value', '0,3');
  assert.match(await app.result(), /α = 0\.3.* 20\.9/);
  await app.click('Expected');
  assert.match(await app.result(), /expected.* 26\.5/);
});

test('the ends are set by a click, from a list, or by picking a node', async () => {
  const app = await browser.open();
  await app.choose('Examples', 'Two rings');
  assert.match(await app.result(), /costs 14\./);
  await app.click('Pick “End” on the network');
  await app.click({ node: 'd' });
  assert.match(await app.result(), /costs 15\.\nIt goes from a to d/);
  await app.choose('End', 'Wherever is best');
  assert.match(await app.result(), /costs 13\./);
  await app.click({ node: 'b' });
  assert.match(await app.result(), /from b to a/);
  await app.click('Start');
  await app.page.keyboard.type('k');
  await app.settle();
  await app.click('k');
  assert.match(await app.result(), /(from|at) k/);
});

test('pointing at a street or a node tells about it', async () => {
  const app = await browser.open();
  await app.hover({ edge: 2 });
  assert.match(await app.text(), /v2–v3\nWeight: Z\(1,2\.5,4\)\nExpected: 2\.5\nWalked once/);
  await app.hover({ node: 'v2' });
  assert.match(await app.text(), /v2\nDegree 4, even/);
});

test('the picture pans, zooms about the pointer and fits again', async () => {
  const app = await browser.open();
  const places = () => Promise.all([app.place({ node: 'v1' }), app.place({ node: 'v4' })]);
  const [left, right] = await places();
  const empty = await app.within('Canvas', 0.3, 0.15);
  await app.drag(empty, { x: empty.x + 60, y: empty.y + 30 });
  const [panned] = await places();
  assert.deepEqual([Math.round(panned.x - left.x), Math.round(panned.y - left.y)], [60, 30]);
  await app.hover(panned);
  await app.page.mouse.wheel(0, -200);
  await app.settle();
  const [fixed, far] = await places();
  assert.ok(Math.abs(fixed.x - panned.x) < 2 && far.x - fixed.x > 1.4 * (right.x - left.x));
  await app.click('Fit the network');
  assert.deepEqual(await places(), [left, right]);
  assert.match(await app.result(), /at v1/, 'a drag is not a click');
});

test('the route plays, pauses, steps and scrubs', async () => {
  const app = await browser.open();
  const step = async () => Number(/^(\d+) \/ 11$/m.exec(await app.text())?.[1]);
  assert.equal(await step(), 11);
  await app.click(await app.within('Playback', 0.5));
  assert.equal(await step(), 6);
  await app.click('Step forward');
  await app.press('.');
  assert.equal(await step(), 7);
  await app.click('Steps row 2');
  assert.equal(await step(), 2);
  await app.choose('1× speed', '4×');
  await app.click('Play');
  await app.settle();
  assert.equal(await step(), 11);
  await app.choose('4× speed', '1/16×');
  await app.press('Space');
  await app.click('Pause');
  assert.equal(await step(), 1);
});

test('streets that no route can cover are refused, and then left out on request', async () => {
  const app = await browser.open();
  assert.match(await app.open(inRepository('tests/cases/oneway-exit.csv')), /c→out/);
  await app.click('Only what is reachable');
  assert.match(await app.result(), /costs 6\./);
  assert.match(await app.text(), /^Left out$/m);
});

test('every example of the gallery opens and is solved', async () => {
  const app = await browser.open();
  const widgets = async () => (await app.areas()).filter((area) => area.isWidget).map((area) => area.name);
  await app.click('Examples');
  const names = await widgets();
  const cards = names.slice(names.lastIndexOf('Close') + 1);
  await app.press('Escape');
  assert.ok(cards.length >= 3);
  for (const card of cards) {
    await app.choose('Examples', card);
    assert.match(await app.result(), /\d/, card);
    assert.match(await app.text(), /roven optimal/, card);
    assert.equal(await app.page.title(), `${card} – Arcwalk`);
  }
});

test('a mesh that takes several frames to build is shown without further input', async () => {
  const app = await browser.open();
  await app.open({ name: 'city.csv', text: gridTown(170) });
  assert.ok(pictureOf(await app.screenshot('large-overview')).count(ROUTE_COLORS.light[0]) > 6000);
});

test('one Escape closes a list of nodes', async () => {
  const app = await browser.open();
  await app.open({ name: 'town.csv', text: gridTown(4) });
  await app.click('End');
  assert.match(await app.text(), /Find a node/);
  await app.press('Escape');
  assert.doesNotMatch(await app.text(), /Find a node/);
});

test('one-way streets stand out among two-way ones', async () => {
  const app = await browser.open();
  assert.doesNotMatch(await app.text(), /^One-way$/m);
  await app.open(inRepository('examples/one-way-block.csv'));
  assert.match(await app.text(), /^One-way$/m);
});
