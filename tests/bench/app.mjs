// How fluid the page is on a large map: node tests/bench/app.mjs [FILE]
// Times are the CPU time of the page's main thread, which other work on the machine does not inflate.

import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { launch } from '../support/browser.mjs';
import { inRepository, sharedData } from '../support/paths.mjs';

const FRAMES = 10;
const file = process.argv[2] ?? sharedData('osm/porto_portugal.osm.pbf');

const browser = await launch();
const app = await browser.open();
const session = await app.page.context().newCDPSession(app.page);
app.page.setDefaultTimeout(600_000);

/** @typedef {{name: string, ph: string, pid: number, tid: number, tdur?: number}} TraceEvent */

/**
 * The milliseconds of each of the page's tasks, and of each of its frames, while `act` runs.
 * @param {() => Promise<unknown>} act
 */
async function trace(act) {
  /** @type {TraceEvent[]} */
  const events = [];
  const collect = (/** @type {{value: any[]}} */ { value }) => void events.push(...value);
  session.on('Tracing.dataCollected', collect);
  await session.send('Tracing.start', { categories: '-*,devtools.timeline,disabled-by-default-devtools.timeline' });
  await act();
  const complete = new Promise((resolve) => session.once('Tracing.tracingComplete', resolve));
  await session.send('Tracing.end');
  await complete;
  session.off('Tracing.dataCollected', collect);
  const main = events.find((event) => event.name === 'FireAnimationFrame');
  const times = (/** @type {string} */ name) =>
    events.filter((event) => event.name === name && event.pid === main?.pid && event.tid === main?.tid).map((event) => (event.tdur ?? 0) / 1000).sort((a, b) => a - b);
  return { tasks: times('RunTask'), frames: times('FireAnimationFrame') };
}

const report = (/** @type {string} */ what, /** @type {string} */ figure) => console.log(what.padEnd(44), figure);
const ms = (/** @type {number | undefined} */ time) => `${time?.toFixed(1)} ms`;

async function longestTask(/** @type {string} */ what, /** @type {() => Promise<unknown>} */ act) {
  report(`Longest task while ${what}`, ms((await trace(act)).tasks.at(-1)));
}

async function frameTime(/** @type {string} */ what, /** @type {(i: number) => Promise<unknown>} */ step) {
  const { frames } = await trace(async () => {
    for (let i = 0; i < FRAMES; i += 1) {
      await step(i);
      await app.settle(1);
    }
  });
  report(`A frame of ${what}`, `median ${ms(frames[frames.length >> 1])}, longest ${ms(frames.at(-1))}`);
}

/** @param {string} view */
async function measureFrames(view) {
  const { mouse } = app.page;
  const { x, y } = await app.place('Canvas');
  await app.hover({ x, y });
  await mouse.down();
  await frameTime(`panning, ${view}`, (i) => mouse.move(x + (i % 2 ? 0 : 30), y));
  await mouse.up();
  await frameTime(`zooming, ${view}`, (i) => mouse.wheel(0, i % 2 ? 20 : -20));
  await app.click('Play');
  await frameTime(`playback, ${view}`, async () => {});
  await app.click('Pause');
}

await longestTask('opening and solving', () => app.open(file));
if ((await app.text()).includes('\nGoing by\n')) await longestTask('reading it again as "any"', () => app.choose('Going by', 'Any way at all').then(() => app.settle()));
await longestTask('solving again', () => app.choose('End', 'Wherever is best').then(() => app.settle()));
console.log(await app.result());
await app.screenshot('bench-whole');
await app.choose('1× speed', '1/16×');
await measureFrames('whole map');
for (const [zoom, notches] of [[9, 10], [22, 4]]) {
  await app.hover('Canvas');
  await app.page.mouse.wheel(0, -100 * notches);
  await app.settle();
  await measureFrames(`zoomed ${zoom}×`);
  await app.screenshot(`bench-${zoom}`);
}

await app.settle();
report('Frames in two idle seconds', String((await trace(() => app.page.waitForTimeout(2000))).frames.length));
const site = readdirSync(inRepository('build/site')).filter((name) => !['arcwalk.html', 'licences.txt'].includes(name));
const gzipped = site.reduce((sum, name) => sum + gzipSync(readFileSync(inRepository(`build/site/${name}`))).length, 0);
report('First load, gzipped', `${(gzipped / 1e6).toFixed(2)} MB`);
await browser.close();
