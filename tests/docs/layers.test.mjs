import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';

import { textOf } from '../support/manual.mjs';
import { inRepository } from '../support/paths.mjs';

test("the engine's includes point the way that docs/architecture.md says", () => {
  const namesIn = (cell) => [...cell.matchAll(/`(?:engine\/)?(?:public\/(?=arcwalk))?(\w+)\/?`/g)].map((match) => match[1]);
  const allowed = new Map();
  for (const row of textOf('docs/architecture.md').match(/^\| `engine\/.*/gm)) {
    const [, folders, , below] = row.split('|');
    for (const folder of namesIn(folders)) allowed.set(folder, [folder, ...namesIn(below).flatMap((name) => allowed.get(name))]);
  }
  const sources = readdirSync(inRepository('engine'), { recursive: true }).filter((path) => /\.[ch]pp$/.test(path));
  assert.ok(sources.length > 100);
  for (const path of sources) {
    const folder = path.replace('public/arcwalk/', 'arcwalk/').split('/')[0];
    for (const [line, included] of textOf(`engine/${path}`).matchAll(/^#include "(\w+)\/.*/gm)) {
      assert.ok(allowed.get(folder)?.includes(included), `${path}: ${line}`);
    }
  }
});
