// Every pair of options, for every verb: both have their effect, or they are refused by name.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

import { scratch } from '../support/programs.mjs';

const { arcwalk, at, write } = scratch();

const PLACES = { 1: [8, 50], 2: [8.01, 50], 3: [8.01, 50.01], 4: [8, 50.01] };
const STREETS = [[1, 2], [2, 3], [3, 4], [4, 1], [1, 3]];
function writeTown(name, weightOf) {
  const features = STREETS.map((ends, i) => ({
    type: 'Feature',
    properties: { '@id': `way/${i + 1}`, highway: 'residential', weight: weightOf(i), toll: `L(0.${i + 2},0.8)`, reliability: `[0.${i + 1}, 0.9]` },
    geometry: { type: 'LineString', coordinates: ends.map((node) => PLACES[node]) },
  }));
  write(`${name}.geojson`, JSON.stringify({ type: 'FeatureCollection', features }));
  assert.equal(arcwalk('convert', `${name}.geojson`, `${name}.csv`).status, 0);
}
writeTown('times', (i) => `Z(${i + 1},${i + 2},${i + 6})`);
writeTown('lengths', () => undefined);
write('nodes.csv', `id,lon,lat\n${Object.entries(PLACES).map((place) => place.flat().join()).join('\n')}\n`);
write('rules.csv', 'highway,pace,low,high\n*,12,0.9,1.2\n');
write('turns.csv', 'from,via,to,cost\n1,3,1,no\n');
write('tour.json', JSON.stringify(STREETS.map(([from, to], edge) => ({ edge, from: `${from}`, to: `${to}` }))));

const start = (result) => (result.walk ?? result.segments?.[0].walk ?? result).nodes[0];
const finish = (result) => (result.walk ?? result.segments[0].walk).nodes.at(-1);
/** The answer is another than without the option. */
const differs = (result, without) => assert.notDeepEqual(result.summary, without().summary);
const has = (field) => (result) => assert.ok(result[field] ?? false, field);
const warns = (words) => (result) => assert.match(result.warnings.join(), words);
const keepsTurns = (result) => assert.ok(result.without_turn_rules ?? result.warnings.join().includes('--ignore-turns'));

/**
 * An option with a value, and a check of its effect where this network can show one.
 * After "+" stands what it cannot do without.
 */
const OPTIONS = {
  '--depot 2': (result) => assert.equal(start(result), '2'),
  '--depot any': null,
  '--depot-at 50.0101,8': (result) => assert.equal(start(result), '4'),
  '--end 3': (result) => assert.equal(finish(result), '3'),
  '--end any': null,
  '--alpha 0.9': differs,
  '--reachable': null,
  '--both-sides': (result) => assert.match(result.summary[1], /in \d+ passes/),
  '--turns turns.csv': keepsTurns,
  '--u-turns dead-ends': keepsTurns,
  '--turn-costs 2,1': keepsTurns,
  '--keep left + --turn-costs 2,1': keepsTurns,
  '--ignore-turns': (result) => assert.match(result.warnings.join(), /ignored/),
  '--rules rules.csv': (result) => assert.equal(result.unit, 'seconds'),
  '--priority 4,2': (result) => assert.equal(result.arrivals.length, 2),
  '--delay-costs 1,2 + --priority 4,2': has('objective'),
  '--tolerance 0.5': (result) => assert.ok(result.error_bound <= 0.5),
  '--within 30': has('within'),
  '--from 2': (result) => assert.equal(start(result), '2'),
  '--to 4': (result) => assert.equal(finish(result), '4'),
  '--strongest': differs,
  '--p 0.2': (result) => assert.equal(result.p, 0.2),
  '--present 0,0,0.5,0.5,0,0': (result) => assert.equal(result.p, null),
  '--free': differs,
  '--tour tour.json': (result) => assert.deepEqual(result.tour.map((service) => service.edge), [0, 1, 2, 3, 4]),
  '--days 5': (result) => assert.equal(result.days.lengths.length, 5),
  '--replan + --days 5': (result) => assert.ok(result.days.replanned_mean <= result.days.mean),
  '--method exact': null,
  '--method paper': null,
  '--criterion midpoint': null,
  '--criterion regret': has('worst_case'),
  '--steps': has('steps'),
  '--euler hierholzer + --steps': (result) => assert.match([...result.pseudocode, ...result.warnings].join(), /circuit|--euler plays no part/),
  '--time-limit 1': null,
  '--seed 7': null,
  '--stage-km 1 + --out staged.gpx': () => assert.ok(readFileSync(at('staged.gpx'), 'utf8').match(/<trk>/g).length > 1),
  '--profile drive': null,
  '--weight toll': (result, without) => (result.verb === 'reliable' ? assert.match(result.warnings.join(), /--weight/) : differs(result, without)),
  '--nodes nodes.csv': null,
  '--snap 2': null,
  '--encoding windows-1252': null,
  '--decimal point': null,
  '--layer streets': null,
  '--twins keep': null,
  '--join-crossings': null,
  '--oneway none': null,
  '--unit m': null,
  '--crs EPSG:4326': null,
  '--cover streets': null,
  '--optional highway=track': warns(/--optional/),
  '--closed highway=track': warns(/--closed/),
};

/** Neither file has layers to choose from, */
const NO_LAYERS = '--layer streets';
/** neither takes both of these, */
const NO_FORMAT = [
  '--profile --nodes', '--profile --decimal', '--profile --oneway', '--nodes --snap', '--nodes --join-crossings',
  '--snap --decimal', '--snap --oneway', '--decimal --join-crossings', '--join-crossings --oneway',
];
/** and the column `toll` holds no lengths to give a pace to. */
const NO_LENGTHS = '--rules --weight';

const NOT_WITH_PRIORITY = ['--both-sides', '--turns', '--u-turns', '--turn-costs', '--keep'].flatMap((flag) => [`${flag} --priority`, `${flag} --delay-costs`]);

/** All that is refused, of what a verb's --help lists: first alone, and then in pairs. */
const REFUSED = {
  route: ['--method paper', NO_LAYERS, '--depot --depot-at', ...NOT_WITH_PRIORITY, NO_LENGTHS, '--priority --euler', '--delay-costs --euler', ...NO_FORMAT],
  sweep: [NO_LAYERS, '--depot --depot-at', NO_LENGTHS, ...NO_FORMAT],
  apriori: ['--depot any', NO_LAYERS, '--depot --depot-at', NO_LENGTHS, '--p --present', '--free --tour', ...NO_FORMAT],
  tree: [NO_LAYERS, NO_LENGTHS, '--method --criterion', ...NO_FORMAT],
  path: [NO_LAYERS, NO_LENGTHS, '--method --criterion', ...NO_FORMAT],
  reliable: [NO_LAYERS, ...NO_FORMAT],
  convert: [NO_LAYERS, NO_LENGTHS, ...NO_FORMAT],
};

const flagOf = (option) => option.split(' ')[0];
const listedBy = (verb) => arcwalk(verb, '--help').stdout.match(/(?<=^ {2})--[a-z-]+/gm).filter((flag) => !['--json', '--out'].includes(flag));

/** A file of the kind that these options are for. */
function fileFor(options) {
  const given = (...flags) => options.some((option) => flags.includes(flagOf(option)));
  return `${given('--rules') ? 'lengths' : 'times'}.${given('--nodes', '--decimal', '--oneway') ? 'csv' : 'geojson'}`;
}

function run(verb, options, file = fileFor(options)) {
  const parts = [...new Set(options.flatMap((option) => option.split(' + ')))];
  const given = (flag) => parts.some((part) => flagOf(part) === flag);
  if (verb === 'path' || verb === 'reliable') parts.push(...['--from 2', '--to 4'].filter((part) => !given(flagOf(part))));
  return arcwalk(verb, file, verb === 'convert' ? 'out.json' : '--json', ...parts.flatMap((part) => part.split(' ')));
}

function isRefusedByName(outcome, options) {
  if (outcome.status === 0) return false;
  assert.ok(options.some((option) => outcome.stderr.includes(flagOf(option))), `${options}: ${outcome.stderr}`);
  return true;
}

for (const [verb, expected] of Object.entries(REFUSED)) {
  const listed = listedBy(verb);
  const taken = Object.keys(OPTIONS).filter((option) => listed.includes(flagOf(option)));

  test(`${verb} refuses by name each option that its help does not list`, () => {
    assert.deepEqual(new Set(taken.map(flagOf)), new Set(listed), 'OPTIONS lacks one');
    for (const option of Object.keys(OPTIONS).filter((other) => !taken.includes(other))) {
      const alone = option.split(' + ')[0];
      assert.ok(isRefusedByName(run(verb, [alone]), [alone]), option);
    }
  });

  test(`${verb} obeys each pair of its options, or refuses it by name`, () => {
    const refused = [];
    const alone = taken.filter((option) => isRefusedByName(run(verb, [option]), [option]));
    for (const pair of taken.flatMap((first, i) => taken.slice(i + 1).map((second) => [first, second]))) {
      if (flagOf(pair[0]) === flagOf(pair[1])) continue;
      const outcome = run(verb, pair);
      if (isRefusedByName(outcome, pair)) {
        if (!pair.some((option) => alone.includes(option))) refused.push(pair.map(flagOf).join(' '));
        continue;
      }
      for (const [option, other] of verb === 'convert' ? [] : [pair, [pair[1], pair[0]]]) {
        const check = () => OPTIONS[option]?.(JSON.parse(outcome.stdout), () => JSON.parse(run(verb, [other], fileFor(pair)).stdout));
        assert.doesNotThrow(check, `${option} is ignored beside ${other}`);
      }
    }
    assert.deepEqual([...alone, ...new Set(refused)], expected);
  });
}
