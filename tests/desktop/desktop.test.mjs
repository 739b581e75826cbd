// The desktop app under Xvfb, by real keys and clicks. It prints each answer, which is what is checked.

import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';

import { gridTown } from '../support/networks.mjs';
import { example, inRepository } from '../support/paths.mjs';
import { pictureOf, ROUTE_COLORS } from '../support/pictures.mjs';

const PROGRAM = inRepository('build/bin/arcwalk-desktop');
/** Places in the window, which fills the screen. */
const OPEN_BUTTON = ['195', '26'];
const EXPORT_BUTTON = ['1220', '26'];
const FIRST_EXPORT = ['1100', '66'];

const folder = mkdtempSync(join(tmpdir(), 'arcwalk-'));
const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x780x24', '-nolisten', 'tcp', '-noreset'], { stdio: ['ignore', 'pipe', 'ignore'] });
const env = { ...process.env, DISPLAY: `:${String(await once(screen.stdout, 'data')).trim()}`, XDG_STATE_HOME: folder, GTK_THEME: '' };
after(() => {
  screen.kill();
  rmSync(folder, { recursive: true });
});

/** Waits for a condition, and fails with its source if it never holds. */
async function until(/** @type {() => unknown} */ holds) {
  for (const deadline = Date.now() + 60_000; !holds(); await sleep(200)) assert.ok(Date.now() < deadline, String(holds));
}

const grab = (format = 'png24') => execFileSync('import', ['-window', 'root', '-depth', '8', `${format}:-`], { env, maxBuffer: 1e8 });

/** Sends input, and waits until the picture has changed and come to rest. */
async function input(/** @type {string[]} */ ...words) {
  const before = grab('rgb');
  execFileSync('xdotool', words, { env });
  let last = before;
  await until(() => last.equals((last = grab('rgb'))) && !last.equals(before));
  await sleep(1000);
}

/** @param {string[]} place */
async function click(place) {
  await input('mousemove', ...place);
  await input('click', '1');
}

/** @param {string} name */
async function routeShows(name) {
  await until(() => ROUTE_COLORS.light.every((color) => pictureOf(grab()).count(color) > 400));
  mkdirSync(inRepository('build/screenshots'), { recursive: true });
  writeFileSync(inRepository(`build/screenshots/${name}.png`), grab());
}

/**
 * @param {import('node:test').TestContext} t
 * @param {string[]} words
 */
function start(t, ...words) {
  const app = spawn(PROGRAM, words, { env, cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  const output = { text: '' };
  app.stdout.on('data', (data) => (output.text += data));
  t.after(() => app.kill() && once(app, 'exit'));
  return output;
}

test("it starts on the paper's network, opens a file by its dialog and exports the result", async (t) => {
  const output = start(t);
  await until(() => output.text.includes('26.5'));
  await routeShows('desktop');

  copyFileSync(example('mohan-grid.csv'), join(folder, 'g.csv'));
  await click(OPEN_BUTTON);
  await input('type', 'g.csv');
  await input('key', 'Return');
  await until(() => output.text.includes('costs 24.'));

  await click(EXPORT_BUTTON);
  await click(FIRST_EXPORT);
  await input('type', 'saved');
  await input('key', 'Return');
  await until(() => existsSync(join(folder, 'saved')));
  assert.match(readFileSync(join(folder, 'saved'), 'utf8'), /\b24\b/);
});

test('it opens the file on its command line', async (t) => {
  writeFileSync(join(folder, 'town.csv'), gridTown(45));
  const output = start(t, 'town.csv');
  await until(() => output.text.includes('3960 edges'));
  await routeShows('desktop-town');
});

test('a file that is missing is explained', async (t) => {
  const output = start(t, 'missing.csv');
  await until(() => output.text !== '');
  assert.match(output.text, /missing\.csv: cannot be read/);
});

test('an edit outlives the app, and is saved as a document', async (t) => {
  writeFileSync(join(folder, 'edit.csv'), 'from,to,weight\na,b,2\nb,c,3\n');
  await t.test('the edit', async (first) => {
    const output = start(first, 'edit.csv');
    await until(() => output.text.includes('costs 10.'));
    await input('mousemove', '600', '200', 'key', 't');
    await input('key', '--delay', '400', 'c', 'Tab', 'a', 'Tab', '4', 'Return');
    await until(() => output.text.includes('costs 9.'));
  });
  const output = start(t);
  await until(() => output.text.includes('costs 9.'));
  await input('key', '--delay', '400', 'ctrl+s');
  await input('key', 'Return');
  await until(() => existsSync(join(folder, 'edit.arcwalk.json')));
  assert.equal(JSON.parse(readFileSync(join(folder, 'edit.arcwalk.json'), 'utf8')).network.edges.length, 3);
});

test('with no display it says so', () => {
  const { status, stderr } = spawnSync(PROGRAM, { env: { ...env, DISPLAY: '' }, encoding: 'utf8' });
  assert.equal(status, 1);
  assert.match(stderr, /no display/);
});
