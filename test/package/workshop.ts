import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { chromium, type Page } from 'playwright';

// What npm and Vitest set for this project must not reach the commands of another.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_ENV$|NODE_PATH$)/.test(name),
  ),
);

/** Runs a command, and gives what it printed. If it fails, the error holds that. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout?: string }).stdout}`);
  }
}

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves a folder under a sub-path, and opens a page that can reach nothing else. Gives what went wrong on it. */
export async function visit(folder: string, act: (page: Page, base: string) => Promise<unknown>): Promise<string[]> {
  const prefix = '/some/sub-path/';
  const server = createServer(({ url }, response) => {
    const { pathname } = new URL(url!, 'http://localhost');
    const file = join(folder, pathname.slice(prefix.length) || 'index.html');
    if (!pathname.startsWith(prefix) || !existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' })
      .end(readFileSync(file));
  });
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
  const problems: string[] = [];
  try {
    const page = await browser.newPage();
    await page.route(
      (url) => url.origin !== origin,
      (route) => (problems.push(`Asked for ${route.request().url()}`), route.abort()),
    );
    page.on('pageerror', (error) => problems.push(`${page.url()}: ${error.message}`));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' &&
        problems.push(`${page.url()}: ${message.text().slice(0, 300)} ${message.location().url}`),
    );
    await act(page, origin + prefix);
    return problems;
  } finally {
    await browser.close();
    server.close();
  }
}
