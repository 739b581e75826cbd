// Does what a page of the manual says, block by block, in a folder that looks like the checkout.
//
//   ```csv NAME   any block with a name is saved as that file, for the commands after it
//   ```sh         runs
//   ```console    runs each "$ " line, which must print the lines under it
//   ```js         runs, and must print the comment on its console.log

import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

import { inRepository } from './paths.mjs';
import { scratch } from './programs.mjs';

export const textOf = (page) => readFileSync(inRepository(page), 'utf8');

export const blocksOf = (page) =>
  [...textOf(page).matchAll(/^```(\w*) ?(\S*)\n(.*?)^```$/gms)].map(([, language, name, code]) => ({ language, name, code }));

/** Commands that would start these tests again, or never end. */
const RUN_ELSEWHERE = /^\.\/run( test| lint)?( +#.*)?$/gm;

/** A reader's folder, which is also their home. Its `sudo` only rehearses apt, and changes nothing. */
export function readersFolder() {
  const reader = scratch({ PATH: `./tools-of-the-test:${inRepository('build/bin')}:${process.env.PATH}` });
  for (const name of ['build', 'examples']) symlinkSync(inRepository(name), reader.at(name));
  mkdirSync(reader.at('tools-of-the-test'));
  const program = (name, script) => writeFileSync(reader.at(name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  program('tools-of-the-test/sudo', '[ "$1" = apt ] && shift && exec apt-get --simulate "$@"');
  program('run', `HOME='${process.env.HOME}' exec '${inRepository('run')}' "$@"`);
  reader.write('package.json', '{}');
  return { ...reader, shell: (script) => reader.shell(`export HOME=$PWD\n${script}`) };
}

const RUNNERS = {
  sh: (code, reader) => reader.shell(code.replace(RUN_ELSEWHERE, '')),
  console(code, reader) {
    for (const [command, ...lines] of code.split(/^\$ /m).slice(1).map((part) => part.trimEnd().split('\n'))) {
      const printed = reader.shell(`${command} 2>&1`).trimEnd();
      if (lines.length > 0) assert.equal(printed, lines.join('\n'));
    }
  },
  js(code, reader) {
    reader.write('snippet.mjs', code);
    assert.equal(reader.shell('node snippet.mjs').trim(), /console\.log.*\/\/ (.*)/.exec(code)?.[1]);
  },
};

export function follow(page, reader) {
  const blocks = blocksOf(page);
  const commands = blocks.filter((block) => !block.name).map((block) => block.code).join('');
  for (const { language, name, code } of blocks) {
    if (!name) {
      assert.ok(RUNNERS[language], `Nothing runs this block. Give it a file's name:\n${code}`);
      RUNNERS[language](code, reader);
      continue;
    }
    mkdirSync(dirname(reader.at(name)), { recursive: true });
    reader.write(name, code);
    // A table that no command uses is a network.
    if (['csv', 'json'].includes(language) && !commands.includes(name)) reader.shell(`arcwalk route ${name}`);
  }
  const prose = textOf(page).replace(/^```.*?^```$/gms, '');
  for (const [, command] of prose.matchAll(/`(arcwalk \w+ [^`A-Z]+)`/g)) reader.shell(command);
}
