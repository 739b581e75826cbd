import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';
import { drawTriangle, paste, saved, type } from '../support/editing.mjs';

const browser = await browserForTests();

test('a network is drawn, solved, undone, and intact after a reload', async () => {
  const app = await browser.open();
  await drawTriangle(app);
  assert.match(await app.result(), /\b12\b/);

  await app.drag({ node: 'C' }, await app.within('Canvas', 0.85, 0.3));
  await type(app, '[4, 1]');
  assert.match(await app.text(), /low bound above its high/);
  await app.screenshot('editor-weight-error');
  await type(app, 'Z(1,2,3)');
  assert.match(await app.result(), /\b16\b/);

  await app.press('Control+z');
  assert.match(await app.result(), /\b14\b/);
  await app.click('Undo');
  assert.match(await app.result(), /\b12\b/);
  await app.press('Control+y');
  await app.click('Redo');
  assert.match(await app.result(), /\b16\b/);

  await app.click({ node: 'A' });
  await app.fill('Node name', 'B');
  assert.match(await app.text(), /Another node is called/);
  await type(app, 'Дом 東');
  await app.click('Move nodes');
  const place = await app.within('Canvas', 0.2, 0.5);
  await app.drag({ node: 'B' }, await app.within('Canvas', 0.5, 0.5), place);
  assert.ok(Math.abs((await app.place({ node: 'B' })).x - place.x) < 2);
  await app.press('Control+z');
  assert.ok((await app.place({ node: 'B' })).x > place.x + 200, 'a drag is one step');

  await app.click({ edge: 0 });
  await app.click('One-way');
  await app.screenshot('editor-edge');
  const before = await saved(app);
  assert.deepEqual(before.network.edges[0], { from: 'Дом 東', to: 'B', weight: 3, oneway: true });
  await app.page.reload();
  assert.match(await app.result(), /\b16\b/);
  assert.deepEqual(await saved(app), before);
});

test('a network is edited by touch', async () => {
  const app = await browser.open({ hasTouch: true, viewport: { width: 1024, height: 600 } });
  await app.tap('New');
  await app.tap(await app.within('Canvas', 0.3, 0.4));
  const end = await app.within('Canvas', 0.7, 0.4);
  await app.touch([await app.place({ node: 'A' })], [await app.within('Canvas', 0.5, 0.4)], [end]);
  await type(app, '7');
  assert.match(await app.result(), /\b14\b/);
  await app.tap({ node: 'B' });
  await app.screenshot('editor-touch');
  await app.tap('Delete');
  assert.match(await app.text(), /1 node, 0 edges/);
  await app.tap('Undo');
  assert.match(await app.result(), /\b14\b/);
});

test('a network is edited by keyboard alone', async () => {
  const app = await browser.open();
  await app.open({ name: 'line.csv', text: 'from,to,weight\na,b,2\nb,c,3\n' });
  await app.press('t');
  for (const key of ['c', 'Tab', 'a', 'Tab', '4', 'Enter']) await app.press(key);
  assert.match(await app.result(), /\b9\b/);
  for (const key of ['Escape', 'j', 'F2']) await app.press(key);
  await type(app, 'home');
  const before = await app.place({ node: 'home' });
  await app.press('Shift+ArrowLeft');
  assert.ok((await app.place({ node: 'home' })).x < before.x - 10);
  await app.press('Delete');
  assert.match(await app.result(), /\b6\b/);
  await app.press('n');
  assert.match(await app.text(), /3 nodes, 1 edge/);
});

test('the edge table takes cells, a column, an edge list and a matrix', async () => {
  const app = await browser.open({ permissions: ['clipboard-read', 'clipboard-write'] });
  await app.click('Edit the network');
  await app.click('Edge table');
  await paste(app, '\tP\tQ\tR\nP\t\t1\t2\nQ\t1\t\t3\nR\t2\t3\t\n');
  assert.match(await app.result(), /Pasted 3 edges[^]*\b6\b/);
  await app.fill('Weight 2', '10');
  assert.match(await app.result(), /\b14\b/);
  await app.click('Weight 1');
  await paste(app, '5\r\n6±1\r\n7\r\n');
  assert.match(await app.result(), /\b18\b/);
  await app.click('Weight 2');
  await paste(app, '1\nmuch\n');
  assert.match(await app.text(), /Pasted row 2/);
  assert.match(await app.result(), /\b18\b/);
  await app.screenshot('editor-table');

  await paste(app, 'from\tto\tweight\nR\tS\t1\nS\tT\t1\n');
  await app.click('Add to the network instead');
  assert.match(await app.result(), /\b22\b/);
  await app.click('Required 1');
  await app.click('Delete edge 2');
  assert.deepEqual(
    (await saved(app)).network.edges.map((/** @type {any} */ edge) => edge.from + edge.to + (edge.service ?? '')),
    ['PQoptional', 'QR', 'RS', 'ST'],
  );
});

test('every problem starts afresh and follows the first edges', async () => {
  const app = await browser.open({ viewport: { width: 1024, height: 600 }, permissions: ['clipboard-read', 'clipboard-write'] });
  await app.click('Problem');
  const names = (await app.areas()).filter(({ isWidget }) => isWidget).map(({ name }) => name);
  const problems = names.slice(names.lastIndexOf('Cover every street'));
  assert.ok(problems.length >= 7, problems.join());
  await app.press('Escape');
  for (const problem of problems.slice(1, 7)) {
    await app.choose('Problem', problem);
    await app.click('New');
    await paste(app, 'from\tto\tweight\treliability\na\tb\t2\t0.9\nb\tc\t3\t0.8\n');
    await app.settle();
    assert.match(await app.text(), /Proven optimal/, problem);
  }
  await app.screenshot('editor-small');
});

test('on a map, a new street is as long as it looks and a junction keeps its place on Earth', async () => {
  const app = await browser.open();
  const lines = [[[7, 50], [7.002, 50]], [[7.002, 50], [7.002, 50.001]]];
  const features = lines.map((coordinates) => ({ type: 'Feature', properties: {}, geometry: { type: 'LineString', coordinates } }));
  await app.open({ name: 'corner.geojson', text: JSON.stringify({ type: 'FeatureCollection', features }) });
  const [first, corner, last] = (await saved(app)).network.nodes.map((/** @type {any} */ { id }) => ({ node: id }));
  await app.press('d');
  await app.drag(first, last);
  await app.press('Enter');
  await app.press('m');
  const { x, y } = await app.place(corner);
  await app.drag(corner, { x, y: y + 30 });
  const { nodes, edges } = (await saved(app)).network;
  assert.equal(edges[2].weight, 181);
  assert.ok(Math.abs(nodes[1].position[0] - 7.002) < 1e-5 && nodes[1].position[1] < 50 && nodes[1].position[1] > 49.999);
});
