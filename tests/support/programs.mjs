import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { inRepository } from './paths.mjs';

export const ARCWALK = inRepository('build/bin/arcwalk');

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A folder outside the checkout, in which programs run. It goes when the tests of the file end. */
export function scratch(env = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'arcwalk-'));
  folders.push(folder);
  // Without this, a `node --test` that a test starts would report to this one.
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 1e9, env: { ...process.env, NODE_TEST_CONTEXT: undefined, ...env } };
  const at = (...names) => join(folder, ...names);
  const attempt = (script) => spawnSync('bash', ['-eo', 'pipefail', '-c', script], options);
  return {
    folder,
    at,
    /** Gives the path. */
    write(name, content) {
      writeFileSync(at(name), content);
      return at(name);
    },
    arcwalk: (...words) => spawnSync(ARCWALK, words, options),
    /** Runs a script that may fail. */
    attempt,
    /** Runs a script that must not, and gives what it printed. */
    shell(script) {
      const { status, stdout, stderr } = attempt(script);
      assert.equal(status, 0, `${script}\n${stdout}${stderr}`);
      return stdout;
    },
  };
}
