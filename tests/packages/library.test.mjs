// The C++ library as docs/cpp.md uses it, outside the checkout: installed, and fetched by git.

import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

import { follow, readersFolder } from '../support/manual.mjs';
import { inRepository } from '../support/paths.mjs';

const reader = readersFolder();

test('a program builds and solves a network, by find_package and by FetchContent', () => {
  // The repository to fetch from has the files as they are now, and no ui/ or web/ at all.
  for (const name of ['CMakeLists.txt', 'LICENSE', 'THIRD_PARTY.md', 'cmake', 'engine']) cpSync(inRepository(name), reader.at(name), { recursive: true });
  reader.shell(`git init -q -b main; git add CMakeLists.txt LICENSE THIRD_PARTY.md cmake engine
    git -c user.name=test -c user.email=test@example.invalid commit -qm Copy`);
  follow('docs/cpp.md', reader);
});

test('neither way looks for a library of the app or the command line', () => {
  for (const project of ['installed', 'fetched']) {
    assert.doesNotMatch(readFileSync(reader.at(project, 'build/CMakeCache.txt'), 'utf8'), /glfw|opengl|imgui|_FONT|ARCWALK_CLI_INCLUDE/i);
  }
});

test('a program sees only the public headers, and each stands alone', () => {
  const headers = readdirSync(reader.at('.local/include'), { recursive: true }).sort();
  assert.deepEqual(headers, ['arcwalk', 'arcwalk/arcwalk.hpp', 'arcwalk/disk.hpp', 'arcwalk/error.hpp', 'arcwalk/file.hpp']);
  for (const header of headers.slice(1)) reader.shell(`echo '#include <${header}>' | c++ -std=c++20 -Wall -Wextra -Werror -fsyntax-only -I.local/include -xc++ -`);
});
