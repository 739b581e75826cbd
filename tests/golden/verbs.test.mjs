// Each verb's JSON, summary and steps, and each export, as they were released.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

import { digest, frozenIn, timeless } from './frozen.mjs';
import { folderOfInputs } from './inputs.mjs';

const folder = folderOfInputs();

function run(command, ...more) {
  const { status, stdout, stderr } = folder.arcwalk(...command.split(' '), ...more);
  assert.equal(status, 0, `${command}\n${stderr}`);
  return { stdout, stderr };
}

const COMMANDS = [
  'route zhang-peng-table2.csv',
  'route zhang-peng-table2.csv --alpha 0.9 --depot v2',
  'route seven-bridges.csv',
  'route loop-and-twins.csv',
  'route two-rings.csv --depot a --end any',
  'route two-rings.csv --depot any',
  'route one-way-block.csv',
  'route park-trails.csv',
  'route windy.csv',
  'route oneway-exit.csv --reachable',
  'route curved.csv --alpha 0.3',
  'route town.osm --profile drive',
  'route town.osm --depot-at 0.001,0.002 --rules rules.csv --alpha 0.8',
  'route format-1.arcwalk.json',
  'route gritting-village.csv --priority Hospital,School,Station',
  'route priority-path-tie.csv --priority 3,1 --method paper',
  'route priority-matching-tie.csv --priority 1,3',
  'route priority-detour.csv --priority 2,4',
  'route priority-delay.csv --priority a,h --delay-costs 1,1',
  'sweep zhang-peng-table2.csv --within 30',
  'sweep zhang-peng-dominant.csv',
  'sweep curved.csv --tolerance 2',
  'sweep town.osm --rules rules.csv --end any',
  'apriori mohan-grid.csv --p 0.45 --days 4',
  'apriori mohan-grid.csv --p 0.45 --tour mohan-tour4.json',
  'apriori mohan-grid.csv --present 0,0.5,0.5',
  'apriori chances.csv --free --depot b',
  'apriori one-way-block.csv --p 0.3 --seed 5',
  'tree gatev-hossain-tree.csv',
  'tree gatev-hossain-tree.csv --from 4',
  'tree town.osm --profile any --rules rules.csv',
  'path gatev-hossain-acyclic.csv --from 1 --to 7',
  'path gatev-hossain-cyclic.csv --from 1 --to 7',
  'path town.osm --from 1 --to 5',
  'reliable gatev-hossain-reliable.csv --from 1 --to 9',
  'reliable reliable-trap.csv --from s --to t',
  'reliable reliable-trap.csv --from s --to t --method paper',
  'reliable reliable-trap.csv --from s --to t --strongest',
  'fleet salt-run.csv --capacity 12',
  'fleet salt-run.csv --capacity 12 --heuristic split',
  'fleet uncertain-bins.csv --capacity 14 --alpha 0.9',
  'fleet capacitated.txt',
  'fleet fleet-1.arcwalk.json',
];

const results = frozenIn('results.json');
const steps = frozenIn('steps.json');

for (const command of COMMANDS) {
  test(`arcwalk ${command}`, () => {
    results(command, { ...run(command), json: timeless(JSON.parse(run(command, '--json').stdout)) });
    const worked = JSON.parse(run(command, '--steps', '--json').stdout);
    steps(command, {
      title: worked.steps_title,
      summarised: worked.steps_summarised,
      pseudocode: worked.pseudocode,
      titles: worked.steps.map((step) => step.title),
      json: digest(JSON.stringify(worked.steps)),
      text: digest(run(command, '--steps').stdout),
    });
  });
}

test("Hierholzer's steps", () => {
  const command = 'route seven-bridges.csv --steps --euler hierholzer';
  steps(command, run(command).stdout);
});

const ROUTE_FORMATS = ['csv', 'gpx', 'geojson', 'cues.csv', 'html'];
const EXPORTS = {
  'route town.osm --profile drive': [...ROUTE_FORMATS, 'tsv', 'graphml', 'arcwalk.json'],
  'route town.osm --stage-km 0.3': ['gpx'],
  'route chances.csv': ['csv', 'cues.csv', 'html'],
  'route windy.csv': ['csv'],
  'route priority-delay.csv --priority a,h --delay-costs 1,1': ['csv', 'arcwalk.json'],
  'sweep zhang-peng-table2.csv --within 30': ['csv', 'table.csv', 'arcwalk.json'],
  'apriori town.osm --p 0.4 --rules rules.csv': [...ROUTE_FORMATS, 'arcwalk.json'],
  'tree town.osm --profile any': ['csv', 'geojson', 'graphml', 'arcwalk.json'],
  'path town.osm --from 1 --to 5': [...ROUTE_FORMATS, 'arcwalk.json'],
  'reliable reliable-trap.csv --from s --to t --strongest': ['csv', 'cues.csv', 'html', 'arcwalk.json'],
  'fleet town.osm --vehicles 2 --balance': [...ROUTE_FORMATS, 'arcwalk.json'],
};

const exported = frozenIn('exports.json');

/** A document is compared field by field, and any other file as text. */
function contentOf(name) {
  const text = readFileSync(folder.at(name), 'utf8');
  return name.endsWith('.json') ? JSON.parse(text) : text;
}

for (const [command, formats] of Object.entries(EXPORTS)) {
  test(`the files of arcwalk ${command}`, () => {
    run(command, ...formats.flatMap((format) => ['--out', `out.${format}`]));
    for (const format of formats) exported(`${command} --out out.${format}`, contentOf(`out.${format}`));
  });
}

test('the files of arcwalk convert', () => {
  for (const source of ['town.osm', 'format-1.json']) {
    for (const format of ['csv', 'json', 'arcwalk.json', 'geojson', 'graphml']) {
      const command = `convert ${source} out.${format}`;
      run(command);
      exported(command, contentOf(`out.${format}`));
    }
  }
});
