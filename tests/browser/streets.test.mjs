import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';

import { browserForTests } from '../support/browser.mjs';

const browser = await browserForTests();

test('streets become optional by lasso, closed by road class and required by click', async () => {
  const app = await browser.open();
  const rows = ['a,b,1,road', 'b,c,1,road', 'c,a,1,road', 'c,d,5,path', 'a,e,10,steps'];
  assert.match(await app.open({ name: 'village.csv', text: `from,to,weight,highway\n${rows.join('\n')}` }), /costs 33\./);
  await app.click('Choose streets');
  const { x, y } = await app.place({ edge: 4 });
  const corner = (dx, dy) => ({ x: x + 25 * dx, y: y + 25 * dy });
  await app.drag(corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1));
  assert.match(await app.result(), /costs 13\./);
  await app.click('Closed');
  await app.click('path');
  assert.match(await app.result(), /costs 3\./);
  await app.screenshot('streets');
  await app.click('Required');
  await app.click({ edge: 4 });
  assert.match(await app.result(), /costs 23\./);
});

const TOWN = {
  display_name: 'Testtown, %s ##land',
  addresstype: 'town',
  category: 'boundary',
  osm_type: 'relation',
  osm_id: 42,
  lat: '50',
  lon: '8',
  boundingbox: ['50', '50.01', '8', '8.01'],
};
const STREETS = [
  { type: 'node', id: 1, lat: 50, lon: 8 },
  { type: 'node', id: 2, lat: 50.001, lon: 8 },
  { type: 'way', id: 7, nodes: [1, 2], tags: { highway: 'residential', name: 'Long Lane' } },
];

/** An app whose two servers are a mock on loopback, which gives `replies` in turn. Nothing else can be reached. */
async function withMock(context, replies) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ url: request.url, body: decodeURIComponent(await text(request)), at: Date.now() });
    const [status, json] = replies.shift();
    response.writeHead(status, { 'access-control-allow-origin': '*' }).end(JSON.stringify(json));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close());
  const app = await browser.open();
  // The browser itself logs each refused request as an error.
  app.page.on('console', () => (app.errors = app.errors.filter((error) => !error.startsWith('Failed to load resource'))));
  await app.page.route((url) => url.hostname !== '127.0.0.1', (route) => route.abort());
  await app.page.evaluate((address) => {
    localStorage.setItem('arcwalk-nominatim-url-1', `${address}/search`);
    localStorage.setItem('arcwalk-overpass-url-1', `${address}/interpreter`);
  }, `http://127.0.0.1:${server.address().port}`);
  await app.click('Find a place');
  return { app, requests };
}

async function until(app, pattern) {
  for (let tries = 0; tries < 150 && !pattern.test(await app.text()); ++tries) await app.page.waitForTimeout(200);
  assert.match(await app.text(), pattern);
}

test('a place is found and loaded only on a click, and a busy or partial reply loses nothing', async (context) => {
  const partial = { elements: STREETS, remark: 'runtime error: Query timed out' };
  const replies = [[200, []], [200, [TOWN]], [504, {}], [200, partial], [200, { elements: STREETS }]];
  const { app, requests } = await withMock(context, replies);
  await app.fill('Place name', '"];&x');
  await until(app, /No place is called/);
  assert.equal(requests[0].url, '/search?format=jsonv2&limit=6&q=%22%5D%3B%26x');
  await app.click('Place name');
  await app.page.keyboard.type('Testtown');
  await app.settle();
  assert.equal(requests.length, 1);
  await app.click('Search');
  await until(app, /Testtown, %s ##land/);
  assert.ok(requests[1].at - requests[0].at >= 1000);
  await app.click('Search');
  await app.screenshot('places');

  const town = 'Testtown, %s ##land (town)';
  await app.click(town);
  await until(app, /too busy \(504\)/);
  assert.match(requests[2].body, /area\(3600000042\)/);
  await app.click(town);
  await until(app, /timed out/);
  assert.match(await app.text(), /26\.5/);
  await app.click('Find a place');
  await app.click(town);
  await until(app, /222\.4 m/);
  assert.match(await app.text(), /OpenStreetMap/);
  assert.equal(requests.length, 5);
});

test('being offline, a place too large and too many requests each say so', async (context) => {
  const country = { ...TOWN, display_name: 'Wideland', boundingbox: ['40', '50', '0', '10'] };
  const { app, requests } = await withMock(context, [[200, [country]], [429, {}]]);
  await app.page.context().setOffline(true);
  await app.fill('Place name', 'Wideland');
  await until(app, /may be offline/);
  await app.page.context().setOffline(false);
  await app.click('Search');
  await until(app, /Wideland \(town\)/);
  await app.click('Wideland (town)');
  await until(app, /Search for a district/);
  await app.fill('Place name', 'Elsewhere');
  await until(app, /too many requests \(429\)/);
  await app.click('Search');
  await until(app, /Letting the server rest/);
  await app.click('Cancel');
  assert.equal(requests.length, 2);
});
