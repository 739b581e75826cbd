import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

import { click, env, folder, input, PROGRAM, routeShows, start, until } from '../support/desktop.mjs';
import { gridTown } from '../support/networks.mjs';
import { example } from '../support/paths.mjs';

/** Places in the window, which fills the screen. */
const OPEN_BUTTON = ['195', '26'];
const EXPORT_BUTTON = ['1220', '26'];
const FIRST_EXPORT = ['1100', '66'];

test("it starts on the paper's network, opens a file by its dialog and exports the result", async (t) => {
  const output = start(t, PROGRAM);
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
  const output = start(t, PROGRAM, 'town.csv');
  await until(() => output.text.includes('3960 edges'));
  await routeShows('desktop-town');
});

test('a file that is missing is explained', async (t) => {
  const output = start(t, PROGRAM, 'missing.csv');
  await until(() => output.text !== '');
  assert.match(output.text, /missing\.csv: cannot be read/);
});

test('an edit outlives the app, and is saved as a document', async (t) => {
  writeFileSync(join(folder, 'edit.csv'), 'from,to,weight\na,b,2\nb,c,3\n');
  await t.test('the edit', async (first) => {
    const output = start(first, PROGRAM, 'edit.csv');
    await until(() => output.text.includes('costs 10.'));
    await input('mousemove', '600', '200', 'key', 't');
    await input('key', '--delay', '400', 'c', 'Tab', 'a', 'Tab', '4', 'Return');
    await until(() => output.text.includes('costs 9.'));
  });
  const output = start(t, PROGRAM);
  await until(() => output.text.includes('costs 9.'));
  // With no delay, Ctrl is up again before the next frame.
  await input('key', '--delay', '0', 'ctrl+s');
  await input('key', 'Return');
  await until(() => existsSync(join(folder, 'edit.arcwalk.json')));
  assert.equal(JSON.parse(readFileSync(join(folder, 'edit.arcwalk.json'), 'utf8')).network.edges.length, 3);
});

test('with no display it says so', () => {
  const { status, stderr } = spawnSync(PROGRAM, { env: { ...env, DISPLAY: '' }, encoding: 'utf8' });
  assert.equal(status, 1);
  assert.match(stderr, /no display/);
});
