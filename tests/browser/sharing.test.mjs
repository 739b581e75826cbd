import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';

import { AppDriver, browserForTests } from '../support/browser.mjs';
import { saved } from '../support/editing.mjs';
import { inRepository } from '../support/paths.mjs';

const browser = await browserForTests();
const SAMPLE = { ...JSON.parse(readFileSync(inRepository('tests/api/samples/format-1.arcwalk.json'), 'utf8')), exercise: undefined };
const SMALL = { viewport: { width: 1024, height: 600 } };

/** @param {object} document */
const fragmentOf = (document) => `#doc=1.${deflateSync(JSON.stringify(document)).toString('base64url')}`;
const LINK = browser.site + fragmentOf(SAMPLE);

/** Gives the sample's first edge this weight. Its route then weighs 19 more than that. */
async function reweigh(/** @type {AppDriver} */ app, /** @type {string} */ weight) {
  await app.press('d');
  await app.click({ edge: 0 });
  await app.fill('Edge weight', weight);
  await app.settle();
}

test('a copied link opens the same document in a fresh profile', async () => {
  const app = await browser.open({ url: LINK, permissions: ['clipboard-read', 'clipboard-write'] });
  assert.match(await app.result(), /\b20\b/);
  await reweigh(app, '11');
  assert.equal(app.page.url(), browser.site, 'a reload must not bring back the document of the link');
  await app.choose('Share', 'Copy link');
  await app.screenshot('link-copied');
  const other = await browser.open({ url: await app.page.evaluate(() => navigator.clipboard.readText()) });
  assert.match(await other.result(), /\b30\b/);
  assert.deepEqual(await saved(other), await saved(app));
});

test('neither a link nor a second tab overwrites work', async () => {
  const app = await browser.open({ url: LINK, ...SMALL });
  await reweigh(app, '11');
  const second = new AppDriver(await app.page.context().newPage());
  await second.page.goto(browser.site);
  assert.match(await second.result(), /\b30\b/);
  await reweigh(second, '21');
  await app.page.bringToFront();
  await app.fill('Edge weight', '31');
  assert.match(await app.result(), /also changed in another window/);
  await second.page.reload();
  assert.match(await second.result(), /\b40\b/);
  await second.page.close();

  await app.page.goto(browser.site + fragmentOf({ ...SAMPLE, title: 'Another' }));
  await app.page.waitForFunction(() => document.title.startsWith('Another'));
  assert.match(await app.result(), /work that you had open is kept[^]*\b20\b/);
  await app.click('Show earlier work');
  await app.screenshot('earlier-work');
  assert.equal((await app.areas()).filter(({ name }) => name.startsWith('Forget Три моста')).length, 2);
  await app.click('Три моста (4 nodes, 4 edges)');
  assert.match(await app.result(), /\b50\b/);
});

test('full storage leaves the work open and the last autosave whole', async () => {
  const app = await browser.open({ url: LINK, ...SMALL });
  await reweigh(app, '11');
  await app.page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(String(key++), 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await app.fill('Edge weight', '1000000000000.5');
  assert.match(await app.result(), /autosave has no room[^]*1000000000019/);
  await app.page.reload();
  assert.match(await app.result(), /\b30\b/);
});

test('a damaged or newer link or document gets a clear message, and the work stays', async () => {
  const app = await browser.open({ url: LINK.slice(0, -20), ...SMALL });
  assert.match(await app.result(), /link is damaged or cut short/);
  const text = JSON.stringify(SAMPLE);
  assert.match(await app.open({ name: 'a.arcwalk.json', text }), /\b20\b/);
  assert.match(await app.open({ name: 'cut.arcwalk.json', text: text.slice(0, 300) }), /cut\.arcwalk\.json, line 1/);
  assert.match(await app.open({ name: 'new.arcwalk.json', text: JSON.stringify({ ...SAMPLE, format: 2 }) }), /from a newer Arcwalk/);
  assert.match(await app.open({ name: 'link.txt', text: fragmentOf({ ...SAMPLE, layout: [[0, 0]] }) }), /document in this link cannot be opened/);
  assert.match(await app.text(), /Три моста/);
});

test('an embedded app shows the answer, and neither edits nor stores', async () => {
  const app = await browser.open({ url: `${browser.site}?embed${fragmentOf(SAMPLE)}`, viewport: { width: 900, height: 520 } });
  await app.click({ node: 'a' });
  assert.match(await app.result(), /\b20\b/);
  assert.doesNotMatch(await app.text(), /Export|Draw nodes|Choose streets/);
  assert.equal(await app.page.evaluate(() => localStorage.length), 0);
  assert.equal(await app.page.getAttribute('a', 'href'), LINK);
  await app.screenshot('embed');
});

test('the picture is exported, and presented in large type', async () => {
  const app = await browser.open({ url: LINK });
  assert.match((await app.export('The picture, sharp at any size')).text, /<svg[^]*>γ<[^]*<\/svg>/);
  const { bytes } = await app.export('The picture as on the screen');
  writeFileSync(inRepository('build/screenshots/exported.png'), bytes);
  const colors = await app.page.evaluate(async (file) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(file)]));
    const context = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(image.width, image.height).getContext('2d'));
    context.drawImage(image, 0, 0);
    return new Set(new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer)).size;
  }, [...bytes]);
  assert.ok(colors > 50, `only ${colors} colours`);

  const usual = await app.box('Zoom in');
  await app.click('Present in large type');
  assert.ok((await app.box('Zoom in')).height > 1.4 * usual.height);
  await app.screenshot('presenting');
  await app.click('Stop presenting');
  assert.equal((await app.box('Zoom in')).height, usual.height);
});

test('the top bar fits every window', async () => {
  const app = await browser.open();
  for (const width of [900, 1024, 1100, 1220]) {
    await app.page.setViewportSize({ width, height: 600 });
    await app.hover({ x: 1, y: 1 });
    await app.settle();
    const button = await app.box('Export');
    assert.ok(button.x + button.width <= width, `at ${width}`);
  }
});

test('work that was autosaved in the first format comes back', async () => {
  const stored = { 'arcwalk-shelf-1': '1\t0\t1\t1797840000\tТри моста\n', 'arcwalk-work-1': JSON.stringify(SAMPLE) };
  const origins = [{ origin: new URL(browser.site).origin, localStorage: Object.entries(stored).map(([name, value]) => ({ name, value })) }];
  const app = await browser.open({ storageState: { cookies: [], origins } });
  assert.match(await app.result(), /\b20\b/);
  assert.match(await app.page.title(), /Три моста/);
});
