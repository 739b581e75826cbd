// A seed keeps giving the same exercise, with the same worksheet, key and marks.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

import { digest, frozenIn } from './frozen.mjs';
import { folderOfInputs } from './inputs.mjs';

const folder = folderOfInputs();
const frozen = frozenIn('exercises.json');

const VERBS = { route: 'route', alpha: 'route', sweep: 'sweep', priority: 'route', apriori: 'apriori', tree: 'tree', path: 'path', reliable: 'reliable', fleet: 'fleet' };

function run(...words) {
  const { status, stdout, stderr } = folder.arcwalk(...words);
  assert.equal(status, 0, stderr);
  return stdout;
}

for (const [kind, verb] of Object.entries(VERBS)) {
  for (const level of ['1', '2', '3']) {
    test(`the exercises of the kind ${kind} at level ${level}`, () => {
      const set = `${kind}-${level}`;
      const textOf = (name) => readFileSync(folder.at(set, name), 'utf8');
      run('exercise', kind, '--level', level, '--count', '25', '--out', set);
      const names = readdirSync(folder.at(set)).filter((name) => name.endsWith('.json')).sort();
      const first = `${set}/${names[0]}`;
      folder.write('best.json', run(verb, first, '--json'));
      folder.write('poor.txt', ['tree', 'apriori', 'fleet'].includes(kind) ? 'A-B' : 'A');
      frozen(set, {
        first: JSON.parse(textOf(names[0])),
        files: digest(names.map((name) => name + textOf(name)).join('')),
        worksheet: digest(textOf(`${kind}.html`)),
        key: digest(textOf(`${kind}-key.html`)),
        marks: JSON.parse(folder.arcwalk('mark', first, 'best.json', 'poor.txt', '--json').stdout),
      });
    });
  }
}

test("an exercise about a teacher's own network, and the marks of frozen answers", () => {
  frozen('own', run('exercise', 'route', '--network', 'park-trails.csv', '--about', 'Mind the pond.', '--out', 'own.arcwalk.json'));
  frozen('own file', JSON.parse(readFileSync(folder.at('own.arcwalk.json'), 'utf8')));
  frozen('marks', run('mark', 'exercise-1.arcwalk.json', 'answer-1.arcwalk.json', 'answer-1.txt'));
});
