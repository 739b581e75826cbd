// The Debian package and the tarball, unpacked outside the checkout.

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

import { routeShows, start, until } from '../support/desktop.mjs';
import { packaged } from '../support/paths.mjs';
import { scratch } from '../support/programs.mjs';

const { at, attempt, shell } = scratch({ DEB: packaged('.deb'), TARBALL: packaged('.tar.gz'), LC_ALL: 'C.UTF-8' });
shell('dpkg-deb --extract "$DEB" deb; mkdir tarball; tar -xf "$TARBALL" -C tarball --strip-components=1');
const version = shell('dpkg-deb --field "$DEB" Version').trim();
/** A program that runs under this has no network, not even loopback. Some containers do not allow it. */
const OFFLINE = attempt('unshare --map-root-user --net true').status === 0 ? ['unshare', '--map-root-user', '--net'] : [];

for (const [kind, prefix] of [['Debian package', 'deb/usr'], ['tarball', 'tarball']]) {
  const network = at(prefix, 'share/doc/arcwalk/examples/zhang-peng-table2.csv');

  test(`the ${kind}'s command line solves a network, and tells its version`, () => {
    assert.equal(JSON.parse(shell(`${prefix}/bin/arcwalk route - --json <'${network}'`)).cost, 26.5);
    assert.equal(shell(`${prefix}/bin/arcwalk --version; ${prefix}/bin/arcwalk-desktop --version`), `arcwalk ${version}\narcwalk-desktop ${version}\n`);
  });

  test(`the ${kind}'s desktop app opens a file${OFFLINE.length > 0 ? ' with no network' : ''}`, async (t) => {
    const output = start(t, ...OFFLINE, at(prefix, 'bin/arcwalk-desktop'), network.replace('zhang-peng-table2', 'mohan-grid'));
    await until(() => output.text.includes('costs 24.'));
    await routeShows('packaged');
  });

  test(`the ${kind} has a menu entry, its icon and the licences`, () => {
    assert.equal(shell(`desktop-file-validate ${prefix}/share/applications/arcwalk.desktop`), '');
    assert.ok(existsSync(at(prefix, 'share/icons/hicolor/scalable/apps/arcwalk.svg')));
    assert.match(readFileSync(at(prefix, 'share/doc/arcwalk/copyright'), 'utf8'), /Dear ImGui ====.*Omar Cornut/s);
  });

  test(`the ${kind}'s man pages render, with every option and example of --help`, () => {
    const rendered = attempt(`for page in ${prefix}/share/man/man1/*; do zcat -f $page | groff -k -man -ww -Tutf8 -P-cbou; done`);
    assert.equal(rendered.stderr, '');
    assert.match(rendered.stdout, /arcwalk-desktop \[FILE\]/);
    const examples = shell(`${prefix}/bin/arcwalk --help`).match(/(?<=^ {2})arcwalk .*/gm);
    assert.equal(examples.length, 11);
    const flags = examples.flatMap((example) => shell(`${prefix}/bin/arcwalk ${example.split(' ')[1]} --help`).match(/(?<=^ {2})--[a-z-]+/gm));
    for (const words of [...examples, ...flags]) assert.ok(rendered.stdout.includes(words), words);
  });
}

test('the Debian package depends on the libraries that the tarball brings along', () => {
  const depends = shell('dpkg-deb --field "$DEB" Depends');
  const loaded = shell('ldd tarball/bin/arcwalk-desktop');
  for (const library of ['libfmt', 'libpugixml', 'libdeflate', 'libglfw']) {
    assert.ok(depends.includes(library), library);
    assert.match(loaded, new RegExp(`${library}\\S* => \\S*/tarball/`));
  }
  assert.ok(!existsSync(at('deb/usr/lib')));
});
