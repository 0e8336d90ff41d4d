import { randomBytes } from 'node:crypto';
import { createReadStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { failureOf } from '../../shared/protocol/wire.ts';
import { hasToken, ownUrl } from './guard.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** No part of it starts with a dot or holds an escape, so it cannot leave the renderer's folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;
const NONCE_PLACEHOLDER = '__CSP_NONCE__';
const ASSETS = '/assets/';
const DOWNLOADS = '/download/';
const MOST_OFFERS = 100;

interface Offer {
  readonly fileName: string;
  readonly make: (file: string) => void;
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

/** The renderer's files, which hold no data and so need no token, and downloads, which do. */
export class Site {
  private readonly folder: string;
  private readonly token: string;
  private readonly nonce = randomBytes(16).toString('base64');
  private readonly offers = new Map<string, Offer>();

  constructor(folder: string, token: string) {
    this.folder = folder;
    this.token = token;
  }

  offer(fileName: string, make: Offer['make']): string {
    const path = DOWNLOADS + randomBytes(16).toString('hex');
    this.offers.set(path, { fileName, make });
    for (const old of [...this.offers.keys()].slice(0, -MOST_OFFERS)) this.offers.delete(old);
    return `${path}?token=${encodeURIComponent(this.token)}`;
  }

  async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = ownUrl(request);
    response.setHeaders(this.headers(url));
    try {
      if (!url) refuse(response, 403, 'Boardlot answers only its own page, at 127.0.0.1.');
      else if (request.method !== 'GET' && request.method !== 'HEAD') refuse(response, 405, 'Only GET is allowed.');
      else if (url.pathname.startsWith(DOWNLOADS)) await this.download(url, response);
      else await this.file(url.pathname === '/' ? '/index.html' : url.pathname, response);
    } catch (error) {
      if (response.headersSent) response.destroy();
      else refuse(response, 500, Object.values(failureOf(error).text).join('\n'));
    }
  }

  private headers(url: URL | null): Map<string, string> {
    const policy = [
      "default-src 'none'",
      "script-src 'self'",
      `style-src 'self' 'nonce-${this.nonce}'`,
      "img-src 'self' data:",
      "font-src 'self' data:",
      `connect-src 'self'${url ? ` ws://${url.host}` : ''}`,
      "base-uri 'none'",
      "form-action 'none'",
      "frame-ancestors 'none'",
    ];
    return new Map([
      ['Content-Security-Policy', policy.join('; ')],
      ['Cross-Origin-Resource-Policy', 'same-origin'],
      ['X-Content-Type-Options', 'nosniff'],
      // The page's address holds the token.
      ['Referrer-Policy', 'no-referrer'],
      ['Cache-Control', 'no-store'],
    ]);
  }

  private async file(path: string, response: ServerResponse): Promise<void> {
    const extension = extname(path);
    const type = PLAIN_PATH.test(path) ? TYPES[extension] : undefined;
    const body = type && (await readFile(join(this.folder, path)).catch(() => null));
    if (type && body) {
      // The build names each asset after its contents, so a browser may keep it, and with it the compiled script.
      if (path.startsWith(ASSETS)) response.setHeader('Cache-Control', 'max-age=31536000, immutable');
      response.writeHead(200, { 'Content-Type': type });
      response.end(extension === '.html' ? body.toString().replaceAll(NONCE_PLACEHOLDER, this.nonce) : body);
    } else if (path === '/index.html') refuse(response, 503, 'The terminal has not been built. Run npm start.');
    else refuse(response, 404, 'There is no such file.');
  }

  private async download(url: URL, response: ServerResponse): Promise<void> {
    const offer = this.offers.get(url.pathname);
    if (!offer || !hasToken(url, this.token)) {
      refuse(response, 404, 'There is no such download. Ask for it again in the terminal.');
      return;
    }
    this.offers.delete(url.pathname);
    const folder = mkdtempSync(join(tmpdir(), 'boardlot-'));
    try {
      const file = join(folder, 'download');
      offer.make(file);
      response.writeHead(200, {
        'Content-Type': 'application/octet-stream',
        'Content-Length': statSync(file).size,
        'Content-Disposition': `attachment; filename="${offer.fileName.replace(/[^\w.-]/g, '_')}"`,
      });
      await pipeline(createReadStream(file), response);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
