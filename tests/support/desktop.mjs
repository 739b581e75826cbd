// Drives the desktop app under Xvfb, by real keys and clicks. It prints each answer, which is what is checked.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';

import { inRepository } from './paths.mjs';
import { pictureOf, ROUTE_COLORS } from './pictures.mjs';
import { scratch } from './programs.mjs';

export const PROGRAM = inRepository('build/bin/arcwalk-desktop');

/** Where the app runs, and keeps its state. */
export const { folder } = scratch();
const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x780x24', '-nolisten', 'tcp', '-noreset'], { stdio: ['ignore', 'pipe', 'ignore'] });
export const env = { ...process.env, DISPLAY: `:${String(await once(screen.stdout, 'data')).trim()}`, XDG_STATE_HOME: folder, GTK_THEME: '' };
after(() => screen.kill());

/** Waits for a condition, and fails with its source if it never holds. */
export async function until(/** @type {() => unknown} */ holds) {
  for (const deadline = Date.now() + 60_000; !holds(); await sleep(200)) assert.ok(Date.now() < deadline, String(holds));
}

const grab = (format = 'png24') => execFileSync('import', ['-window', 'root', '-depth', '8', `${format}:-`], { env, maxBuffer: 1e8 });

/** Sends input, and waits until the picture has changed and come to rest. */
export async function input(/** @type {string[]} */ ...words) {
  const before = grab('rgb');
  execFileSync('xdotool', words, { env });
  let last = before;
  await until(() => last.equals((last = grab('rgb'))) && !last.equals(before));
  await sleep(1000);
}

/** @param {string[]} place */
export async function click(place) {
  await input('mousemove', ...place);
  await input('click', '1');
}

/** @param {string} name */
export async function routeShows(name) {
  await until(() => ROUTE_COLORS.light.every((color) => pictureOf(grab()).count(color) > 400));
  mkdirSync(inRepository('build/screenshots'), { recursive: true });
  writeFileSync(inRepository(`build/screenshots/${name}.png`), grab());
}

/**
 * @param {import('node:test').TestContext} t
 * @param {string} program
 * @param {string[]} words
 */
export function start(t, program, ...words) {
  const app = spawn(program, words, { env, cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  const output = { text: '' };
  app.stdout.on('data', (data) => (output.text += data));
  t.after(() => app.kill() && once(app, 'exit'));
  return output;
}
