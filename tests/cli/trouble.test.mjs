// Hostile files under a cap on memory and time, a full disk, and Ctrl-C.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { deflateSync, gzipSync } from 'node:zlib';

import { gridTown } from '../support/networks.mjs';
import { example } from '../support/paths.mjs';
import { ARCWALK, scratch } from '../support/programs.mjs';

const { arcwalk, at, attempt, folder, write } = scratch({ ARCWALK });
const capped = (words, megabytes = 300) => attempt(`ulimit -v ${megabytes * 1000} -t 20; "$ARCWALK" ${words}`);

const varint = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))]);
const field = (number, bytes) => [8 * number + 2, ...varint(bytes.length), ...bytes];
function pbfBlob(type, block) {
  const blob = [16, ...varint(block.length), ...field(3, deflateSync(block))];
  const header = [...field(1, Buffer.from(type)), 24, ...varint(blob.length)];
  return Buffer.from([0, 0, 0, header.length, ...header, ...blob]);
}

const zeros = Buffer.alloc(30e6);
const entities = Array.from({ length: 10 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');
const HOSTILE = [
  ['a gzip bomb of 3 GB', Buffer.concat(Array(100).fill(gzipSync(zeros))), /too large.*unpacked/],
  ['a PBF bomb of 3 GB', Buffer.concat([pbfBlob('OSMHeader', Buffer.alloc(0)), ...Array(100).fill(pbfBlob('OSMData', zeros))]), /too large.*unpacked/],
  ['XML entities', `<?xml version="1.0"?><!DOCTYPE osm [<!ENTITY e0 "ha">${entities}]><osm>&e10;</osm>`, /entities/],
  ['deep XML', `<osm>${'<a>'.repeat(1e6)}${'</a>'.repeat(1e6)}</osm>`, /64 levels/],
  ['deep JSON', `{"features":${'['.repeat(1e6)}${']'.repeat(1e6)}}`, /64 levels/],
  ['an absurd count', 'p sp 4000000000 4000000000\na 1 2 3\n', /too large/],
  ['a count that the file does not keep', 'p sp 9000000 4000000\na 1 2 3\n', /4000000|4,000,000/],
  ['a long name', `from,to\n${'x'.repeat(1e7)},b\n`, /line 2.*1,000 characters/],
  ['a million columns', `from,to${',x'.repeat(1e6)}\na,b\n`, /2,000 columns/],
];

for (const [what, content, message] of HOSTILE) {
  test(`${what}: refused within 300 MB`, () => {
    write('hostile', content);
    const { status, stderr } = capped('route hostile');
    assert.match(stderr, message);
    assert.equal(status, 1);
  });
}

test('a file past the limit is refused unread, and an endless input is cut off', () => {
  truncateSync(write('huge.csv', ''), 20e9);
  assert.match(capped('route huge.csv').stderr, /huge\.csv: it is too large: the limit is 500,000,000 bytes/);
  assert.match(capped('route - </dev/zero', 1200).stderr, /standard input: it is too large/);
});

test('running out of memory is a message', () => {
  write('city.csv', gridTown(700));
  const { status, stderr } = capped('route city.csv', 100);
  assert.deepEqual([status, /not enough memory/.test(stderr)], [1, true]);
});

test('a write that finds no room leaves the older file whole, and no draft', () => {
  write('town.csv', gridTown(30));
  write('kept.csv', 'older work');
  const { status, stderr } = attempt('ulimit -f 4; "$ARCWALK" route town.csv --out kept.csv');
  assert.deepEqual([status, readFileSync(at('kept.csv'), 'utf8')], [1, 'older work']);
  assert.match(stderr, /kept\.csv: cannot be written/);
  assert.deepEqual(readdirSync(folder).filter((name) => name.startsWith('kept')), ['kept.csv']);
  assert.match(attempt('"$ARCWALK" route town.csv --json >/dev/full').stderr, /standard output: cannot be written.*No space/);
});

test('a file that is replaced keeps its mode, and a link to it stays a link', () => {
  chmodSync(write('private.csv', 'older work'), 0o600);
  symlinkSync('private.csv', at('link.csv'));
  assert.equal(arcwalk('convert', example('two-rings.csv'), 'link.csv').status, 0);
  assert.match(readFileSync(at('private.csv'), 'utf8'), /^from,to/);
  assert.deepEqual([statSync(at('private.csv')).mode & 0o777, lstatSync(at('link.csv')).isSymbolicLink()], [0o600, true]);
});

test('Ctrl-C at any moment leaves the older file or a whole new one', async () => {
  write('rural.csv', gridTown(60, { optionalShare: 0.6 }));
  const fates = new Set();
  for (let delay = 1; !fates.has('best so far'); delay *= 2) {
    assert.ok(delay < 60_000, 'The search never gave its best');
    write('route.json', '"older"');
    const program = spawn(ARCWALK, ['route', 'rural.csv', '--time-limit', '600', '--out', 'route.json'], { cwd: folder });
    let said = '';
    program.stderr.on('data', (text) => (said += text));
    const closed = once(program, 'close');
    await sleep(delay);
    program.kill('SIGINT');
    const [status, signal] = await closed;
    const result = JSON.parse(readFileSync(at('route.json'), 'utf8'));
    assert.ok(status === 0 ? result.cost >= result.lower_bound : result === 'older' && (signal || /Cancelled/i.test(said)), said);
    fates.add(status === 0 ? 'best so far' : 'nothing');
  }
});
