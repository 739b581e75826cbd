import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';
import { inRepository } from '../support/paths.mjs';
import { scratch } from '../support/programs.mjs';

const browser = await browserForTests();
const KREMS = inRepository('../shared/data/osm/krems.osm');

const resultOf = async (app) => JSON.parse((await app.export('The whole result')).text);

/** The tracks of the exported zip, each as its points' `lat,lon`. */
async function tracksOf(app) {
  const folder = scratch();
  folder.write('routes.zip', (await app.export("Each vehicle's GPX and cue sheet")).bytes);
  folder.shell('python3 -m zipfile -e routes.zip routes');
  const names = readdirSync(folder.at('routes')).sort();
  const gpx = names.filter((name) => name.endsWith('.gpx'));
  assert.equal(names.length, 3 * gpx.length);
  return gpx.map((name) => [...readFileSync(folder.at('routes', name), 'utf8').matchAll(/<trkpt lat="(.*?)" lon="(.*?)"/g)].map(([, lat, lon]) => `${lat},${lon}`));
}

/** The moves and the turns that a car may make in a map, read from its text alone. */
function rulesOf(osm) {
  const places = new Map([...osm.matchAll(/<node id="(\d+)"[^>]*? lat="(.*?)" lon="(.*?)"/g)].map(([, id, lat, lon]) => [id, `${Number(lat).toFixed(7)},${Number(lon).toFixed(7)}`]));
  const ways = new Map();
  const moves = new Set();
  for (const [, id, body] of osm.matchAll(/<way id="(\d+)"([^]*?)<\/way>/g)) {
    const points = [...body.matchAll(/<nd ref="(\d+)"/g)].map(([, node]) => places.get(node));
    ways.set(id, points);
    for (let i = 1; i < points.length; i++) {
      if (!/k="oneway" v="-1"/.test(body)) moves.add(`${points[i - 1]} ${points[i]}`);
      if (!/k="oneway" v="yes"|v="roundabout"/.test(body)) moves.add(`${points[i]} ${points[i - 1]}`);
    }
  }
  const turns = [...osm.matchAll(/<relation[^]*?<\/relation>/g)].flatMap(([body]) => {
    const member = (role) => new RegExp(`ref="(\\d+)" role="${role}"`).exec(body)?.[1];
    const via = places.get(member('via'));
    const beside = (role) => [ways.get(member(role)) ?? []].map((points) => (points[0] === via ? points[1] : points.at(-2)))[0];
    const kind = /k="restriction" v="(no|only)_/.exec(body)?.[1];
    return kind && via && beside('from') && beside('to') ? [{ kind, from: beside('from'), via, to: beside('to') }] : [];
  });
  return { moves, turns };
}

test('a user opens Krems, asks for four vehicles with equal shares, and downloads four legal GPX files', { skip: !existsSync(KREMS) && 'no ../shared/data' }, async () => {
  const app = await browser.open();
  app.page.setDefaultTimeout(180_000);
  await app.open(KREMS);
  await app.choose('Going by', 'Car');
  await app.choose('Problem', 'Share among a fleet');
  await app.fill('Vehicles value', '4');
  assert.match(await app.result(), /The longest of 4 routes/);
  await app.screenshot('fleet-krems');
  const result = await resultOf(app);
  assert.ok(result.longest < 1.05 * (result.cost / 4));

  const tracks = await tracksOf(app);
  assert.equal(tracks.length, 4);
  const { moves, turns } = rulesOf(readFileSync(KREMS, 'utf8').replaceAll("'", '"'));
  assert.ok(turns.length >= 5);
  for (const track of tracks) {
    assert.deepEqual([track[0], track.at(-1)], [tracks[0][0], tracks[0][0]]);
    assert.deepEqual(track.slice(1).filter((point, i) => !moves.has(`${track[i]} ${point}`)), []);
    for (const { kind, from, via, to } of turns) {
      const exits = track.filter((_, i) => track[i - 2] === from && track[i - 1] === via);
      assert.deepEqual(exits.filter((exit) => (exit === to) === (kind === 'no')), []);
    }
  }
});

test('the map example plays all vehicles at once, and the table and the timeline show one alone', async () => {
  const app = await browser.open();
  await app.choose('Examples', 'Four volunteers');
  assert.match(await app.result(), /The longest of 4 routes comes to 7\.\d+ km/);
  assert.match(await app.text(), /Passing only/);
  await app.click(await app.within('Playback', 0.5));
  assert.match(await app.text(), /\n3\.\d+ km\n/);
  await app.screenshot('fleet-example');

  const legend = async () => (await app.text()).split('Passing only')[0].match(/Vehicle \d(?=\n$)/)?.[0];
  await app.click('Vehicles row 2');
  assert.equal(await legend(), 'Vehicle 2');
  await app.screenshot('fleet-alone');
  await app.click(await app.within('Timeline', 0.5, 0.12));
  assert.equal(await legend(), 'Vehicle 1');
  await app.click('Show all vehicles');
  assert.equal(await legend(), 'Vehicle 4');
  await app.hover({ edge: 40 });
  assert.match(await app.text(), /Served by vehicle \d, after/);
  assert.equal((await tracksOf(app)).length, 4);
  assert.match((await app.export('The timeline')).text, /Vehicle 4/);
});

test("a fleet's limits, refills and methods are set in the panel, and a refusal speaks of those controls", async () => {
  const app = await browser.open({ colorScheme: 'dark' });
  await app.choose('Examples', 'Salt for the village');
  assert.match(await app.result(), /3 routes serve the streets, and come to 53/);
  assert.ok(!app.requests.some((url) => url.endsWith('engine.wasm')));
  await app.click('Refills and method');
  await app.choose('Method', 'Path scanning');
  assert.match(await app.result(), /come to 62/);
  await app.click('As many vehicles as needed');
  await app.fill('Vehicles value', '1');
  await app.choose('Method', 'The best plan');
  assert.match(await app.result(), /No plan exists for 1 vehicle[^]*raise “Vehicles” to 3/);
  await app.click('Add a refill node');
  await app.click({ node: 'Green' });
  assert.match(await app.result(), /One route serves[^]*calls at a refill node/);
  await app.screenshot('fleet-refill');
  await app.click('Limit each route');
  await app.fill('Longest route', '10');
  assert.match(await app.result(), /is too far[^]*Raise “Longest route” to 20/);

  await app.click('Time it by pace');
  assert.match(await app.result(), /At expected values, one route serves/);
  assert.match(await app.text(), /The limits were in another unit/);
  await app.choose('Method', 'Path scanning');
  await app.settle();
  assert.match(await app.text(), /Path scanning knows no equal shares/);
});

test('a surer α takes another lorry', async () => {
  const app = await browser.open();
  await app.choose('Examples', 'How full are the bins?');
  assert.match(await app.result(), /2 routes[^]*belief of 0\.583/);
  await app.fill('Belief α value', '0.9');
  assert.match(await app.result(), /At α = 0\.9, 3 routes/);
});

test('several workers improve the plan while it is on screen, and Cancel keeps it', async () => {
  const app = await browser.open();
  await app.page.evaluate(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 3 }));
  const network = JSON.parse(scratch().shell(`"${inRepository('build/bin/arcwalk')}" convert "${inRepository('examples/market-town.geojson')}" town.json && cat town.json`));
  const request = { verb: 'fleet', shift: 4000, time_limit: 600 };
  const text = JSON.stringify({ type: 'arcwalk-document', format: 1, request, network });
  await app.page.setInputFiles('#open-file', { name: 'town.arcwalk.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  while (app.page.workers().length < 3 || !/Best so far/.test(await app.text())) await app.settle(5);
  await app.click('Cancel');
  assert.match(await app.result(), /routes serve the streets/);
  assert.ok((await resultOf(app)).longest <= 4000);
  while (app.page.workers().length > 1) await app.settle(5);
});

test("a benchmark's header sets the fleet, and its steps and its exercise work", async () => {
  const app = await browser.open();
  assert.match(await app.open(inRepository('tests/io/samples/capacitated.txt')), /calls at a tip/);
  await app.choose('Examples', 'Salt for the village');
  await app.click('Steps');
  await app.settle();
  assert.match(await app.text(), /Vehicle 1 serves Barn–Farm/);
  await app.screenshot('fleet-steps');

  const folder = scratch();
  folder.arcwalk('exercise', 'fleet', '--seed', '1', '--out', 'fleet.arcwalk.json');
  await app.open(folder.at('fleet.arcwalk.json'));
  await app.fill('Type the answer', 'A-C B-A C-E C-D D-B B-C');
  assert.match(await app.text(), /A→C, B→A \| C→E/);
  await app.fill('Total length', '45');
  await app.click('Check my answer');
  assert.match(await app.text(), /Correct/);
  await app.screenshot('fleet-exercise');
});
