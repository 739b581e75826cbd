// A fleet from the command line, with its files read back by other programs.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

import { example, inRepository } from '../support/paths.mjs';
import { scratch } from '../support/programs.mjs';

const folder = scratch();
const BENCHMARK = inRepository('tests/io/samples/capacitated.txt');

function solved(...words) {
  const { status, stdout, stderr } = folder.arcwalk(...words, '--json');
  assert.equal(status, 0, stderr);
  return { ...JSON.parse(stdout), stderr };
}

test("a benchmark's header sets the fleet, gives way to flags, and has no say in a route", () => {
  const result = solved('fleet', BENCHMARK);
  assert.match(result.stderr, /Using the file's --depot, --capacity, --shift, --refill, --tips and --trip-cost/);
  assert.deepEqual([result.depot, result.cost, result.routes[0].trip_loads], ['2', 87, [7, 6]]);
  assert.deepEqual(solved('fleet', BENCHMARK, '--capacity', '13').routes[0].trip_loads, [13]);
  const route = solved('route', BENCHMARK);
  assert.deepEqual([route.walk.nodes[0], route.stderr], ['1', '']);
});

test('no plan is status 1, and options with no meaning together are status 2', () => {
  assert.equal(folder.arcwalk('fleet', example('salt-run.csv'), '--capacity', '12', '--vehicles', '2').status, 1);
  assert.equal(folder.arcwalk('fleet', example('salt-run.csv'), '--tips').status, 2);
  assert.equal(folder.arcwalk('fleet', example('salt-run.csv'), '--end', 'Mill').status, 2);
});

test('GDAL reads the whole plan from each format, with every street served once', () => {
  const outputs = ['gpkg', 'geojson', 'gpx', 'xlsx', 'csv'].flatMap((format) => ['--out', `plan.${format}`]);
  const result = solved('fleet', example('market-town.geojson'), '--vehicles', '3', '--balance', '--rounds', '2000', ...outputs);
  const number = (file, query) => Number(/= (.*)/.exec(folder.shell(`ogrinfo -q ${file} -dialect sqlite -sql '${query}'`))[1]);
  const served = result.routes.reduce((count, route) => count + route.serves.length, 0);
  assert.equal(served, 200);
  assert.equal(number('plan.gpkg', 'select count(distinct edge) from steps where serves'), served);
  assert.equal(number('plan.xlsx', 'select sum(serves) from Arcwalk'), served);
  assert.equal(number('plan.gpx', 'select count(*) from tracks'), 3);
  assert.ok(Math.abs(number('plan.geojson', 'select sum(cost) from plan') - result.cost) < 1e-6);
  assert.match(readFileSync(folder.at('plan.csv'), 'utf8'), /^route,step,from,to,edge,cost,total,pass,name,serves,refills\n/);
});
