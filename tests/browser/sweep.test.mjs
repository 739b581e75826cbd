import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';

const browser = await browserForTests();

test('the plot of Ψ, the slider and the table move together, and export', async () => {
  const app = await browser.open();
  await app.choose('Examples', 'No route is always best');
  assert.match(await app.result(), /from 12\.5 to 39\.\n.*changes once, at α = 0\.5\.\nNo route is distribution-shortest/);
  await app.click('Table of α row 9');
  assert.match(await app.text(), /Shortest at this α: 36\.5/);
  await app.click(await app.within('Ψ', 0.5, 0.97));
  assert.match(await app.text(), /Shortest at this α: 12\.5/);
  await app.fill('Belief α value', '0.2');
  await app.fill('Finish within', '29');
  assert.match(await app.text(), /60% sure to finish within 29/);
  await app.click({ edge: 2 });
  assert.match(await app.text(), /Edge v2–v3/);
  await app.screenshot('sweep');

  assert.match((await app.export('The plot of Ψ')).text, /<svg[^]*α = 0\.5/);
  assert.match((await app.export('The table as a picture')).text, /<svg[^]*36\.5/);
  assert.match((await app.export('The table of nine α')).text, /^alpha,cost,route\n0\.1,15\.3,v1/);
  assert.match((await app.export('The segments of Ψ')).text, /\n0\.5,1,26\.5,39,/);
});

test('pace rules give lengths uncertain times, and a wrong rule is refused in place', async () => {
  const app = await browser.open();
  await app.open({ name: 'hill.csv', text: 'from,to,weight,highway\na,b,1000,steps\nb,a,2000,residential\n' });
  await app.click('Time it by pace');
  await app.click('Edit the paces');
  await app.fill('steps: Minutes a km', '10');
  await app.fill('steps: Worst case ×', '0.5');
  assert.match(await app.text(), /low ≤ 1 ≤ high/);
  await app.screenshot('paces');
  await app.fill('steps: Worst case ×', '2');
  await app.click('Done');
  await app.fill('Belief α value', '0.5');
  assert.match(await app.result(), /takes 34 min/);
});
