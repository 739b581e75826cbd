// Serves a folder on loopback and prints its address: node tools/serve.mjs FOLDER [PORT]

import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

const USUAL_PORT = 8080;
/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.mjs': 'text/javascript', '.wasm': 'application/wasm' };

/**
 * @param {string} folder
 * @param {number} port 0 takes any that is free.
 * @returns {Promise<{server: import('node:http').Server, address: string}>}
 */
export function serve(folder, port) {
  const server = createServer(async (request, response) => {
    try {
      // An absolute path, once normalised, cannot climb out of the folder.
      const path = normalize(decodeURIComponent(new URL(request.url ?? '/', 'http://localhost').pathname));
      const file = join(folder, path.endsWith('/') ? `${path}index.html` : path);
      const body = await readFile(file);
      response.writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream', 'Cache-Control': 'no-cache' });
      response.end(body);
    } catch {
      response.writeHead(404).end('Not found\n');
    }
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const bound = /** @type {import('node:net').AddressInfo} */ (server.address());
      resolve({ server, address: `http://127.0.0.1:${bound.port}/` });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, port] = process.argv.slice(2);
  try {
    const { address } = await (port ? serve(folder, Number(port)) : serve(folder, USUAL_PORT).catch(() => serve(folder, 0)));
    console.log(`Arcwalk is at ${address} (Ctrl-C stops it)`);
  } catch (error) {
    console.error(`Port ${port} cannot be used (${/** @type {Error} */ (error).message}). Choose another.`);
    process.exitCode = 1;
  }
}
