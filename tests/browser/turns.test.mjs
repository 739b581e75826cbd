import assert from 'node:assert/strict';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';

const browser = await browserForTests();

/** A made-up quarter of 4 × 3 junctions, numbered 1 to 12 row by row, with a bollard, two rules and a pavement. */
function quarter() {
  const tags = (pairs) => Object.entries(pairs).map(([k, v]) => `<tag k="${k}" v="${v}"/>`).join('');
  const node = (id, x, y, more = {}) => `<node id="${id}" lat="${50 + y / 1000}" lon="${8 + x / 650}">${tags(more)}</node>`;
  const way = (nodes, more) => `<way id="${nodes[0] * 100 + nodes.at(-1)}">${nodes.map((id) => `<nd ref="${id}"/>`).join('')}${tags({ highway: 'residential', ...more })}</way>`;
  const rule = (id, from, via, to, restriction) => `<relation id="${id}"><member type="way" ref="${from}" role="from"/>
    <member type="node" ref="${via}" role="via"/><member type="way" ref="${to}" role="to"/>${tags({ type: 'restriction', restriction })}</relation>`;
  const parts = [node(20, 3.4, 1, { barrier: 'bollard' }), node(21, 3.9, 1), node(22, -0.5, 0), node(23, -0.6, 2)];
  for (let id = 1; id <= 12; id++) {
    const [x, y] = [(id - 1) % 4, Math.floor((id - 1) / 4)];
    parts.push(node(id, x, y));
    if (x < 3) parts.push(way([id, id + 1], { name: ['South Street', 'High Street', 'North Street'][y], oneway: y === 1 ? 'yes' : 'no' }));
    if (y < 2) parts.push(way([id, id + 4], { name: ['Ash Road', 'Birch Road', 'Cedar Road', 'Dock Road'][x] }));
  }
  parts.push(way([8, 20, 21], { name: 'Quay' }), way([1, 22], { highway: 'footway', footway: 'sidewalk' }), way([9, 23], { name: 'Yard' }));
  parts.push(rule(1, 206, 6, 607, 'no_right_turn'), rule(2, 607, 7, 708, 'only_straight_on'), rule(3, 923, 9, 923, 'only_u_turn'));
  return { name: 'quarter.osm', text: `<osm>${parts.join('\n')}</osm>` };
}

const resultOf = async (app) => JSON.parse((await app.export('The whole result')).text);

test('a preset chooses the vehicle, whose settings open under it', async () => {
  const app = await browser.open();
  assert.doesNotMatch(await app.text(), /Going by|Turns and passes/);
  assert.doesNotMatch(await app.open(quarter()), /turn rules/);
  await app.click('Turns and passes');
  const everything = (await resultOf(app)).required_length;
  await app.click('Cover streets only');
  await app.settle();
  assert.ok((await resultOf(app)).required_length < everything - 50);

  await app.choose('Going by', 'Car');
  assert.match(await app.result(), /than with no turn rules/);
  const car = await resultOf(app);
  assert.deepEqual([car.left_out_by_barriers.length, car.left_out_by_turns.length], [1, 1]);
  await app.hover({ edge: car.left_out_by_barriers[0] });
  assert.match(await app.text(), /Left out: a barrier cuts it off/);
  await app.hover({ edge: 3 });
  assert.match(await app.text(), /Forbidden: right into High Street/);
  await app.screenshot('turns-car');

  await app.choose('Going by', 'Lorry');
  assert.match(await app.result(), /1 U-turn, at a dead end/);
  await app.fill('A left turn', '40');
  assert.match(await app.result(), /Its turns make up .* Traffic keeps right/);
  await app.click('Ignore all turn rules');
  assert.match(await app.result(), /breaks a turn restriction/);
  await app.click('Both sides of the street');
  assert.match(await app.result(), /streets in \d+ passes/);
  await app.choose('Problem', 'Reach some nodes first');
  assert.match(await app.result(), /shortest route/);
});

test('a click on a junction forbids or prices a turn, which links keep and edits follow', async () => {
  const app = await browser.open({ permissions: ['clipboard-read', 'clipboard-write'] });
  const rows = ['a,b,1,0,0,1,0', 'b,c,1,1,0,2,0', 'b,d,1,1,0,1,1'];
  assert.match(await app.open({ name: 'fork.csv', text: `from,to,weight,from_x,from_y,to_x,to_y\n${rows.join('\n')}` }), /costs 6\./);
  await app.click('Turn rules');
  await app.click({ node: 'b' });
  await app.click('Straight on to c: Forbidden');
  await app.click('Left to d: Priced');
  await app.fill('Left to d: cost', '2.5');
  assert.match(await app.result(), /costs 8\.5\./);
  await app.screenshot('turns-tool');
  await app.click('Left to d: Forbidden');
  assert.match(await app.result(), /no legal route from a and back can cover edges b–c and b–d/);
  await app.press('Control+z');
  assert.match(await app.result(), /costs 8\.5\./);

  await app.choose('Share', 'Copy link');
  const other = await browser.open({ url: await app.page.evaluate(() => navigator.clipboard.readText()) });
  assert.match(await other.result(), /costs 8\.5\./);

  await app.click('Move nodes');
  await app.click({ node: 'd' });
  await app.press('Delete');
  assert.match(await app.result(), /no legal route from a and back can cover edge b–c/);
});
