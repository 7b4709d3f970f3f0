import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { inProject } from './paths';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
};

/** The built app on a plain static host, under a sub-path. `alter` may change a file, or return null to withhold it. `builtName` says which file an address stands for. */
export async function staticHost(alter = (_, bytes) => bytes, builtName = (name) => name) {
  const folder = '/tools/forest/';
  const server = createServer(({ url }, response) => {
    const name = url.startsWith(folder) ? url.slice(folder.length).split('?')[0] || 'index.html' : 'outside';
    const path = inProject('dist/app', builtName(name) ?? 'gone');
    const bytes = existsSync(path) ? alter(name, readFileSync(path)) : null;
    response.writeHead(bytes ? 200 : 404, { 'content-type': TYPES[extname(name)] ?? 'text/plain' }).end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${folder}`, close };
}
