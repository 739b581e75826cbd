import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';
import { example, needing, sharedData } from '../support/paths.mjs';

const browser = await browserForTests();
const monaco = sharedData('osm/monaco.osm.gz');

test('code pages are read with the browser\'s own decoder, and a rare one by the full engine', async () => {
  const app = await browser.open();
  const open = (name, ...parts) => app.open({ name, text: Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1'))) });
  const hasFullEngine = () => app.requests.some((url) => url.endsWith('engine.wasm'));
  assert.match(await open('west.csv', 'from,to\nK\xF6ln,b\n'), /at Köln/);
  assert.match(await open('wide.csv', Buffer.from('\uFEFFfrom,to\nΩ,b\n', 'utf16le')), /at Ω/);
  assert.ok(!hasFullEngine());
  const utf32 = Buffer.from(new Uint32Array([...'\uFEFFfrom,to\nЖ,b\n'].map((letter) => letter.codePointAt(0))).buffer);
  assert.match(await open('wider.csv', utf32), /at Ж/);
  assert.ok(hasFullEngine());
});

test('Monaco is dropped on the page, solved, played and saved as GPX', needing(monaco), async () => {
  const app = await browser.open();
  await app.drop(monaco);
  assert.match(await app.result(), /shortest route/);
  await app.choose('Going by', 'Any way at all');
  assert.match(await app.result(), /110282/);
  assert.match(await app.text(), /OpenStreetMap/);
  assert.match(await app.text(), /^Left out$/m);

  await app.click('Play');
  await app.click('Pause');
  const [, step, steps] = /^(\d+) \/ (\d+)$/m.exec(await app.text()) ?? [];
  assert.ok(Number(step) > 0 && Number(step) < Number(steps));

  const gpx = await app.export('The route for a GPS');
  assert.equal(gpx.name, 'monaco-route.gpx');
  assert.ok(gpx.text.split('<trkpt').length > Number(steps));
});

test('a dropped edge list is solved, and its route is exported', async () => {
  const app = await browser.open();
  await app.drop(example('zhang-peng-example3.csv'));
  assert.match(await app.result(), /costs 28\./);
  const { cost, walk } = JSON.parse((await app.export('The whole result')).text);
  assert.equal(cost, 28);
  const table = await app.export('The route as a table');
  assert.equal(table.text.trim().split('\n').length, walk.edges.length + 1);
  assert.match(await app.open(await app.export('The network as an edge list')), /costs 28\./);
});

test('the Open button shows a file dialog', async () => {
  const app = await browser.open();
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.click('Open')]);
  await chooser.setFiles(example('mohan-grid.csv'));
  await app.page.waitForFunction(() => document.title.startsWith('mohan-grid'));
  assert.match(await app.result(), /costs 24\./);
});

test('a bad file names its line, and leaves the open network as it was', async () => {
  const app = await browser.open();
  await app.click({ node: 'v3' });
  const before = await app.result();
  assert.match(await app.open({ name: 'bad.csv', text: 'from,to,weight\na,b,1\nb,c,-2\n' }), /bad\.csv, line 3/);
  assert.match(await app.text(), /bad\.csv, line 3/);
  await app.click('Dismiss');
  assert.equal(await app.result(), before);
  await app.click({ node: 'v4' });
  assert.match(await app.result(), /26\.5.*\n.*at v4/);
});

test('names stay text, whatever they look like', async () => {
  const app = await browser.open();
  const text = 'from,to\n<b id=x>,%s%n\n%s%n,a##b\na##b,<b id=x>\n';
  assert.match(await app.open({ name: '%s##.csv', text }), /at <b id=x>/);
  assert.equal(await app.page.locator('#x').count(), 0);
  await app.choose('Start', 'a##b');
  assert.match(await app.result(), /at a##b/);
});

test('a file that is chosen while the page loads is not lost', async () => {
  const app = await browser.open({ url: 'about:blank', wait: false });
  await app.page.route('**/app.wasm', async (route) => {
    const buffer = readFileSync(example('mohan-grid.csv'));
    await app.page.setInputFiles('#open-file', { name: 'early.csv', mimeType: 'text/csv', buffer });
    await route.continue();
  });
  await app.page.goto(browser.site);
  await app.page.waitForFunction(() => document.title.startsWith('early.csv'));
  assert.match(await app.result(), /costs 24\./);
});

test('a picture is well-formed SVG, whatever the names', async () => {
  const app = await browser.open();
  await app.open({ name: 'odd.csv', text: 'from,to\n<a>,b&\uFFFF\nb&\uFFFF,"c,d"\n"c,d",<a>\n' });
  const { text } = await app.export('The picture, sharp at any size');
  const labels = await app.page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
    return parsed.querySelector('parsererror') ? [] : Array.from(parsed.querySelectorAll('text'), (label) => label.textContent);
  }, text);
  assert.ok(labels.includes('<a>') && labels.includes('c,d'), text);
});

test('a node called "any" can be the depot', async () => {
  const app = await browser.open();
  await app.open({ name: 'any.csv', text: 'from,to\na,b\nb,any\nany,a\n' });
  await app.click({ node: 'any' });
  const result = await app.result();
  assert.match(result, /starts and ends at any/);
  assert.doesNotMatch(result, /left free/);
});
