import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { CONTENT_SECURITY_POLICY } from './content-policy';
import { Flags } from './flags';
import { InputError } from './usage';

/** The browser keeps projects by address, so the port must be the same from one day to the next. */
const USUAL_PORT = 4173;
const LOOPBACK = '127.0.0.1';

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Requests are looked up among the app's files, read beforehand, and never turned into a path on disk. */
function appServer(appFolder: string): Server {
  const names = readdirSync(appFolder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(appFolder, name)).isFile(),
  );
  const files = new Map(names.map((name) => [`/${name.replaceAll(sep, '/')}`, readFileSync(join(appFolder, name))]));
  return createServer(({ url = '/', method }, response) => {
    const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const body = files.get(path);
    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { allow: 'GET, HEAD' }).end();
    else if (!body) response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    else {
      response.writeHead(200, {
        'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
        'content-length': body.length,
        'cache-control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
        'content-security-policy': `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`,
        'x-content-type-options': 'nosniff',
      });
      response.end(body);
    }
  });
}

async function listen(server: Server, port: number): Promise<string | undefined> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? String(error);
  }
}

export async function serveCommand(args: readonly string[], appFolder: string): Promise<void> {
  const asked = new Flags(args, ['port']).number('port', 0, 65_535, true);
  const server = appServer(appFolder);
  let problem = await listen(server, asked ?? USUAL_PORT);
  if (problem && asked === undefined) {
    console.error(
      `Port ${USUAL_PORT} is taken, perhaps by another pinea. Projects saved at that address do not show at this one.`,
    );
    problem = await listen(server, 0);
  }
  if (problem)
    throw new InputError(`Port ${asked ?? USUAL_PORT} cannot be used (${problem}). Choose another with --port N.`);
  console.log(`Pinea Planner is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
}
