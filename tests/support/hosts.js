// Other people's servers, played on the loopback address.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { test as base, expect } from "./fixtures.js";

export const STRICT_POLICY = {
  "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
};
export const OPEN_TO_ALL = { "access-control-allow-origin": "*" };

/** Where each host keeps its copy of dist/. */
const FOLDER = "/courses/cs 101/bitgrove/";
/** With the wrong type for WebAssembly, as on many a real host. */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "text/plain",
};

export function coursePage(body) {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>${body}`;
}

async function startHost(headers = {}) {
  const files = new Map([["/favicon.ico", ""]]);
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://127.0.0.1").pathname);
    requests.push(path);
    const body =
      files.has(path) || !path.startsWith(FOLDER)
        ? files.get(path)
        : await readFile(`dist/${path.slice(FOLDER.length)}`).catch(() => undefined);
    const type = TYPES[extname(path)] ?? "text/plain";
    response.writeHead(body === undefined ? 404 : 200, { ...headers, "content-type": type });
    response.end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    requests,
    /** The address of its copy of dist/. */
    copy: new URL(FOLDER, origin).href,
    /** Serves `body` at `path`, or nothing if it is undefined. Returns the address. */
    put(path, body) {
      const url = new URL(path, this.copy);
      files.set(decodeURIComponent(url.pathname), body);
      return url.href;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** `await host(headers)` starts a server with an origin of its own, for the length of the test. */
export const test = base.extend({
  host: async ({ browserName: _ }, use) => {
    const hosts = [];
    await use(async (headers) => {
      const host = await startHost(headers);
      hosts.push(host);
      return host;
    });
    for (const host of hosts) host.close();
  },
});

export { expect };
