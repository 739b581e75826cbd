// The site's zip, arcwalk.html and the npm package, installed outside the checkout.

import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';

import { serve } from '../../tools/serve.mjs';
import { browserForTests } from '../support/browser.mjs';
import { example, inRepository, packaged } from '../support/paths.mjs';
import { scratch } from '../support/programs.mjs';

const browser = await browserForTests();
const { at, folder, shell, write } = scratch({ ZIP: packaged('.zip'), TGZ: packaged('.tgz'), TSC: inRepository('node_modules/.bin/tsc') });
write('package.json', '{"type": "module"}');
shell('npm install --offline --no-audit --no-fund "$TGZ"');

async function served(t) {
  const { server, address } = await serve(folder, 0);
  t.after(() => server.close());
  return address;
}

test('the zip is a site that solves a network', async (t) => {
  shell('mkdir site; cd site; cmake -E tar xf "$ZIP"');
  const app = await browser.open({ url: `${await served(t)}site/` });
  assert.match(await app.open(example('mohan-grid.csv')), /costs 24\./);
});

test('arcwalk.html solves a network all alone, and offline', async () => {
  copyFileSync(packaged('arcwalk.html'), at('copy.html'));
  const app = await browser.open({ url: pathToFileURL(at('copy.html')).href, offline: true });
  assert.match(await app.open(example('mohan-grid.csv')), /costs 24\./);
});

test("the npm package's types fit a strict program, which then runs", () => {
  write('use.mts', `
    import { ArcwalkError, load } from 'arcwalk';
    const arcwalk = await load();
    const streets = [{ from: 'a', to: 'b', weight: 0.5 }, { from: 'b', to: 'c', weight: 0.25 }];
    const { exercises } = arcwalk.exercise('tree', { level: 2 });
    const figures: number[] = [
      arcwalk.route(streets, { end: 'any', steps: true }).cost,
      arcwalk.sweep(streets).segments[0].cost_to,
      arcwalk.apriori(streets, { p: 1 }).expected_length,
      arcwalk.tree(streets, { from: 'b' }).interval[0],
      arcwalk.path(streets, { from: 'a', to: 'c' }).max_regret,
      arcwalk.reliable(streets, { from: 'a', to: 'c', time_limit: 1 }).interval[1],
      arcwalk.mark(exercises, JSON.stringify(arcwalk.tree(exercises[0]))).marks[0].score ?? -1,
    ];
    try {
      // @ts-expect-error A path needs both its ends.
      arcwalk.path(streets, { from: 'a' });
    } catch (error) {
      if (error instanceof ArcwalkError) console.log(figures.join(' '), error.code);
    }`);
  assert.equal(shell('"$TSC" --strict --module nodenext --target es2022 use.mts; node use.mjs'), '0.75 1.5 1.5 0.75 0 0.125 4 bad_usage\n');
});

test('the npm package works in a page', async (t) => {
  write('page.html', `<link rel="icon" href="data:,"><script type="module">
    import { load } from './node_modules/arcwalk/arcwalk.mjs';
    document.body.textContent = (await load()).route([{ from: 'a', to: 'b', weight: 2 }]).summary[0];
  </script>`);
  const { page } = await browser.open({ url: `${await served(t)}page.html`, wait: false });
  await page.getByText('costs').waitFor();
  assert.equal(await page.textContent('body'), 'The shortest route costs 4.');
});
