// The WebAssembly engine against the native command line.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

import { gridTown } from '../support/networks.mjs';
import { load } from '../support/package.mjs';
import { example, inRepository, needing, sharedData } from '../support/paths.mjs';
import { ARCWALK, scratch } from '../support/programs.mjs';

const engine = await load();
const { folder, write: written } = scratch();

/** @param {string[]} words */
const commandLine = (...words) => execFileSync(ARCWALK, words, { encoding: 'utf8', maxBuffer: 1e9, stdio: 'pipe' });

/** @param {Record<string, unknown>} options */
const flagsOf = (options) => Object.entries(options).flatMap(([key, value]) => [`--${key.replaceAll('_', '-')}`, ...(value === true ? [] : [String(value)])]);

/** @param {string} path */
const fileAt = (path) => ({ name: path, bytes: readFileSync(path) });

/** The two mathematics libraries may differ in the last digits of a sine or a logarithm. */
const comparable = (/** @type {object} */ result) =>
  JSON.parse(JSON.stringify({ ...result, seconds: null }), (_key, value) => (typeof value === 'number' ? Number(value.toPrecision(10)) : value));

/** A weight such as 47 becomes the reliability [0.847, 0.974]. */
const chanceTown = gridTown(30).replace(/^(\d+,\d+),(\d)(\d)/gm, '$1,"[0.8$2$3, 0.9$3$2]"');

/** And here the interval [47, 174]. */
const spreadTown = gridTown(16).replace(/^(\d+,\d+),(\d)(\d)/gm, '$1,"[$2$3, 1$3$2]"');

/** @type {[string, string, Record<string, unknown>][]} */
const CASES = [
  ['route', example('zhang-peng-example3.csv'), {}],
  ['route', example('zhang-peng-table2.csv'), { alpha: 0.7 }],
  ['route', example('two-rings.csv'), { depot: 'any', end: 'any' }],
  ['route', example('seven-bridges.csv'), { steps: true }],
  ['route', example('priority-delay.csv'), { depot: 'd', priority: ['a', 'h'], delay_costs: [1, 1] }],
  ['route', inRepository('tests/cases/oneway-exit.csv'), { reachable: true }],
  ['route', written('town.csv', gridTown(70)), {}],
  ['route', written('rural.csv', gridTown(12, { optionalShare: 0.6 })), { seed: 7 }],
  ['route', written('mixed.csv', gridTown(12, { onewayShare: 0.2 })), { reachable: true }],
  ['route', written('proven.csv', gridTown(18, { onewayShare: 0.15 })), { reachable: true }],
  ['route', sharedData('osm/monaco.osm.gz'), { profile: 'drive' }],
  ['route', sharedData('osm/monaco.osm.gz'), { profile: 'any' }],
  ['route', sharedData('osm/helsinki.osm.pbf'), {}],
  ['sweep', example('zhang-peng-table2.csv'), {}],
  ['apriori', example('mohan-grid.csv'), { p: 0.45 }],
  ['apriori', written('block.csv', gridTown(5)), { p: 0.3, free: true }],
  ['apriori', example('village-round.csv'), { p: 0.2, days: 20, replan: true }],
  ['sweep', written('spread.csv', spreadTown), {}],
  ['fleet', example('uncertain-bins.csv'), { capacity: 14, alpha: 0.9, steps: true }],
  ['fleet', example('market-town.geojson'), { vehicles: 3, balance: true, classes: 'road', u_turns: 'dead-ends', rounds: 5000 }],
  ['fleet', example('market-town.geojson'), { capacity: [3000, 5000], refill: ['64'], shift: 20000, rounds: 5000, threads: 2 }],
  ['fleet', sharedData('fleet/egl-s2-B.dat'), { rounds: 5000, seed: 3 }],
  ['tree', example('regret-links.csv'), { criterion: 'regret', steps: true }],
  ['path', written('spread.csv', spreadTown), { from: '0', to: '255', criterion: 'regret' }],
  ['tree', example('gatev-hossain-tree.csv'), {}],
  ['path', example('gatev-hossain-cyclic.csv'), { from: '1', to: '7' }],
  ['reliable', example('reliable-trap.csv'), { from: 's', to: 't' }],
  ['reliable', written('chances.csv', chanceTown), { from: '0', to: '899' }],
  ['reliable', written('chances.csv', chanceTown), { from: '0', to: '899', strongest: true }],
  ['tree', example('gatev-hossain-tree.csv'), { steps: true }],
  ['path', example('gatev-hossain-acyclic.csv'), { from: '1', to: '7', steps: true }],
  ['reliable', example('reliable-trap.csv'), { from: 's', to: 't', method: 'paper', steps: true }],
  ['route', example('zhang-peng-table2.csv'), { steps: true, euler: 'hierholzer' }],
  ['route', example('priority-detour.csv'), { depot: '0', priority: ['2', '4'], steps: true }],
  ['sweep', example('zhang-peng-table2.csv'), { steps: true }],
  ['apriori', example('mohan-grid.csv'), { p: 0.6, steps: true }],
];

for (const [verb, path, options] of CASES) {
  test(`${[verb, path.replace(/.*\//, ''), ...flagsOf(options)].join(' ')} gives the native answer`, needing(path), () => {
    const native = JSON.parse(commandLine(verb, path, ...flagsOf(options), '--json'));
    assert.deepEqual(comparable(engine.solve(fileAt(path), { verb, ...options })), comparable(native));
  });
}

test('write and convert give the files that the command line writes', () => {
  const path = example('zhang-peng-table2.csv');
  const [route, network] = [join(folder, 'route.csv'), join(folder, 'network.graphml')];
  commandLine('route', path, '--alpha', '0.2', '--out', route);
  commandLine('convert', path, network);
  const result = engine.route(fileAt(path), { alpha: 0.2 });
  assert.equal(engine.write(fileAt(path), result, 'route.csv', { alpha: 0.2 }), readFileSync(route, 'utf8'));
  assert.equal(engine.convert(fileAt(path), 'network.graphml'), readFileSync(network, 'utf8'));
});

test("a fleet's zip is the one that the command line writes", () => {
  const [path, zip] = [example('market-town.geojson'), join(folder, 'routes.zip')];
  const options = { vehicles: 2, balance: true, rounds: 0 };
  commandLine('fleet', path, ...flagsOf(options), '--out', zip);
  const bytes = engine.write(fileAt(path), engine.fleet(fileAt(path), options), 'routes.zip', options);
  const listing = (file) => execFileSync('python3', ['-m', 'zipfile', '-l', file], { encoding: 'utf8' });
  assert.match(listing(zip), /vehicle-2\.gpx/);
  assert.equal(listing(written('own.zip', bytes)), listing(zip));
});

test('exercise and mark give the files and the marks of the command line', () => {
  const inClass = (name) => readFileSync(join(folder, 'class', name), 'utf8');
  commandLine('exercise', 'alpha', '--level', '2', '--seed', '9', '--count', '2', '--about', 'Due Friday', '--out', join(folder, 'class'));
  const { exercises, worksheet, key } = engine.exercise('alpha', { level: 2, seed: 9, count: 2, about: 'Due Friday' });
  assert.deepEqual(exercises.map(({ name }) => name), ['alpha-09.arcwalk.json', 'alpha-10.arcwalk.json']);
  assert.deepEqual([worksheet, key, exercises[1].text], ['alpha.html', 'alpha-key.html', exercises[1].name].map(inClass));

  const { walk, cost } = engine.route(exercises[1]);
  const answer = written('ada.txt', `student = Ада\nexercise = 10\n${walk.nodes.join(' ')}\ncost = ${cost}\n`);
  const { marks, csv } = engine.mark(exercises, fileAt(answer));
  assert.deepEqual([marks[0].student, marks[0].status], ['Ада', 'correct']);
  assert.equal(csv, commandLine('mark', join(folder, 'class'), answer));
});
