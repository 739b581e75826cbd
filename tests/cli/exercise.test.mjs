// A teacher's way through `arcwalk exercise` and `arcwalk mark`.

import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

import { example } from '../support/paths.mjs';
import { scratch } from '../support/programs.mjs';

const { arcwalk, folder } = scratch();

test('a class gets files, a worksheet and a key, and its folder of answers is marked into a CSV', () => {
  assert.equal(arcwalk('exercise', 'route', '--count', '30', '--out', 'class').status, 0);
  const names = readdirSync(join(folder, 'class')).sort();
  assert.deepEqual([names.length, names[0], ...names.slice(-2)], [32, 'route-01.arcwalk.json', 'route-key.html', 'route.html']);
  assert.equal(readFileSync(join(folder, 'class/route.html'), 'utf8').match(/<svg/g)?.length, 30);

  const { walk, cost } = JSON.parse(arcwalk('route', 'class/route-07.arcwalk.json', '--json').stdout);
  mkdirSync(join(folder, 'answers/bo'), { recursive: true });
  writeFileSync(join(folder, 'answers/ada.txt'), `student = Ada\nexercise = 7\n${walk.nodes.reverse().join(' ')}\ncost = ${cost}\n`);
  writeFileSync(join(folder, 'answers/bo/work.txt'), 'student = Bo\nexercise = 8\n');
  writeFileSync(join(folder, 'answers/cut.json'), '{"type": "arcwalk-doc');
  const marking = arcwalk('mark', 'class', 'answers', '--out', 'marks.csv');
  assert.equal(marking.status, 1);
  assert.match(marking.stderr, /Marked 2 answers: 1 fully correct.*\n.*1 file could not be marked/);
  const rows = readFileSync(join(folder, 'marks.csv'), 'utf8').split('\n');
  assert.match(rows[1], /Ada,.*no\. 7",correct,3,3/);
  assert.match(rows[2], /Bo,.*invalid,0,3.*You have given no route/);
  assert.match(rows[3], /cut\.json,,,unmarked/);
});

test("a teacher's own network brings its question from a document", () => {
  const network = example('gatev-hossain-cyclic.csv');
  assert.match(arcwalk('exercise', 'path', '--network', network, '--out', 'own.json').stderr, /--from N --to N --out question/);
  arcwalk('path', network, '--from', '1', '--to', '7', '--out', 'question.arcwalk.json');
  assert.match(arcwalk('exercise', 'path', '--network', 'question.arcwalk.json', '--out', 'own.json').stdout, /from 1 to 7/);
  writeFileSync(join(folder, 'own.txt'), '1 3 4 7\nlow = 17\nhigh = 23\n');
  const marking = arcwalk('mark', 'own.json', 'own.txt', '--json');
  assert.deepEqual([marking.status, JSON.parse(marking.stdout).marks[0].score], [0, 4]);
});

test('bad usage is refused, and writes nothing', () => {
  for (const words of [['tour'], ['tree', '--level', '4'], ['tree', '--count', '0'], ['tree', '--out', 'x.pdf'], ['tree', '--seed', '2', '--network', 'x.csv']]) {
    assert.equal(arcwalk('exercise', ...words, '--out', 'refused.json').status, 2, words.join(' '));
  }
  assert.ok(!readdirSync(folder).includes('refused.json'));
});
