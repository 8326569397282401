/** The application's own protocol. It serves the built page and documents that are being printed, and nothing else. */
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { built } from './paths.ts';

export const SCHEME = 'waybill';

const NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const PAGE_POLICY = `${NOTHING}; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:`;
const PAPER_POLICY = `${NOTHING}; style-src 'unsafe-inline'; img-src data:`;

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const papers = new Map<string, string>();

/** Serves a document to be printed for as long as `use` runs. It may not run scripts. */
export async function withPaper<Result>(html: string, use: (url: string) => Promise<Result>): Promise<Result> {
  const url = `${SCHEME}://paper/${randomUUID()}`;
  papers.set(url, html);
  try {
    return await use(url);
  } finally {
    papers.delete(url);
  }
}

export async function serve({ href, host, pathname }: URL): Promise<Response> {
  const paper = papers.get(href);
  if (paper !== undefined) return respond(paper, '.html', PAPER_POLICY);
  // A parsed URL has no ".." left in its path, and the path is not decoded, so it cannot leave the folder.
  const file = host === 'app' ? await readFile(join(built('renderer'), pathname)).catch(() => undefined) : undefined;
  return file ? respond(file, extname(pathname), PAGE_POLICY) : new Response(null, { status: 404 });
}

function respond(body: BodyInit, extension: string, policy: string): Response {
  const type = CONTENT_TYPES[extension] ?? 'application/octet-stream';
  return new Response(body, { headers: { 'content-type': type, 'content-security-policy': policy } });
}
