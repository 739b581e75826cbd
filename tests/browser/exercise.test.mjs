import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';
import { inRepository } from '../support/paths.mjs';

const browser = await browserForTests();

/** @typedef {import('../support/browser.mjs').AppDriver} App */

/** Clicks a button, and returns the text of the file that it saves. */
async function download(/** @type {App} */ app, /** @type {string} */ button) {
  const [file] = await Promise.all([app.page.waitForEvent('download'), app.click(button)]);
  return readFile(await file.path(), 'utf8');
}

async function check(/** @type {App} */ app) {
  await app.click('Check my answer');
  return app.result();
}

test('a student answers wrongly, then with a shortest route other than ours, and hands it in', async () => {
  const app = await browser.open();
  await app.click('Exercises');
  await app.screenshot('exercise-dialog');
  await app.click('Start');
  assert.doesNotMatch(await app.result(), /58/);

  await app.click({ node: 'F' });
  assert.match(await app.result(), /Nothing leads straight from A to F/);
  for (const node of 'BDFECA') await app.click({ node });
  assert.match(await check(app), /You missed B–C and D–E/);
  await app.screenshot('exercise-missed');

  await app.fill('Type the answer', 'A B C B D E D F E C A');
  assert.match(await check(app), /Valid, but 2 longer: look at your pairing/);

  // Ours begins A, C, E.
  await app.click('Start over');
  await app.click({ edge: 0 });
  for (const node of 'DFECBDECA') await app.click({ node });
  await app.fill('Length of the route', '58');
  assert.match(await check(app), /Correct: 3 of 3 marks.\s+The greedy pairing fails/);
  await app.screenshot('exercise-correct');

  await app.fill('Your name', 'Ada');
  const text = await download(app, 'Save my answer');
  const { answer } = JSON.parse(text).exercise;
  assert.deepEqual([answer.student, answer.steps.length, answer.values, answer.checks], ['Ada', 10, { cost: 58 }, 3]);
  assert.match(await app.open({ name: 'newer.json', text: text.replace('"exercise":{"format":1', '"exercise":{"format":2') }), /newer Arcwalk/);
  await app.open(inRepository('tests/api/samples/answer-1.arcwalk.json'));
  assert.match(await check(app), /Correct/);
});

test("a teacher's network becomes an exercise, whose hints come one at a time and its solution last", async () => {
  const app = await browser.open();
  await app.open({ name: 'tail.csv', text: 'from,to,weight\na,b,1\nb,c,2\nc,a,3\nc,d,4\n' });
  await app.choose('Exercises', 'Make it an exercise');
  assert.doesNotMatch(await app.text(), /\b14\b|^Worked solution|odd nodes are/m);
  for (const hint of [1, 2, 3]) await app.click(`Show hint ${hint} of 3`);
  assert.match(await app.text(), /The odd nodes are c and d/);
  await app.choose('Worked solution', 'The end');
  assert.match(await app.text(), /\b14\b/);
  await app.screenshot('exercise-solution');
  await app.choose('Back to the exercise', 'Leave the exercise');
  assert.match(await app.result(), /costs 14/);
});

test('the app prints for a class, and a tree and a tour are chosen edge by edge', async () => {
  const app = await browser.open({ viewport: { width: 1024, height: 600 } });
  await app.choose('Exercises', 'The minimal spanning tree');
  await app.fill('Students', '3');
  assert.equal((await download(app, 'Worksheets')).match(/<svg/g)?.length, 3);
  const key = await download(app, 'Answer key');
  await app.click('Start');
  await app.click({ edge: 0 });
  assert.match(await check(app), /You have not connected/);
  await app.click({ edge: 0 });
  for (const node of /One best tree: <b>(.*?)</.exec(key)?.[1].match(/[A-Z]/g) ?? []) await app.click({ node });
  assert.match(await check(app), /2 of 4 marks/);
  await app.screenshot('exercise-tree');

  await app.choose('Exercises', 'The a priori tour');
  await app.click('Start');
  await app.click({ edge: 0 });
  assert.match(await app.text(), /^A→C$/m);
  await app.click({ edge: 0 });
  assert.match(await app.text(), /^C→A$/m);
  await app.screenshot('exercise-tour');
});

test('a link carries the exercise to a fresh profile, where the work can be undone and survives a reload', async () => {
  const viewport = { width: 1024, height: 600 };
  const teacher = await browser.open({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  await teacher.choose('Exercises', 'Start');
  await teacher.choose('Share', 'Copy link');
  const app = await browser.open({ viewport, hasTouch: true, url: await teacher.page.evaluate(() => navigator.clipboard.readText()) });
  assert.match(await app.result(), /^Find a shortest route that starts and ends at A/);
  for (const node of 'BDF') await app.tap({ node });
  await app.press('Control+z');
  await app.page.reload();
  await app.settle();
  assert.match(await app.text(), /^A → B → D$/m);
  await app.screenshot('exercise-reloaded');
});
