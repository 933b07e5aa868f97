import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** The build puts every file but the page in one folder, so no other path needs to be understood. */
const ASSET_PATH = /^\/assets\/[\w-][\w.-]*$/;

export interface PageFile {
  body: Buffer<ArrayBuffer>;
  mediaType: string;
}

/** The file of the built interface that a URL's path names, or null. */
export async function readPageFile(folder: string, urlPath: string): Promise<PageFile | null> {
  if (urlPath !== '/' && !ASSET_PATH.test(urlPath)) return null;
  const path = join(folder, urlPath === '/' ? 'index.html' : urlPath);
  const body = await readFile(path).catch(() => null);
  return body && { body, mediaType: MEDIA_TYPES[extname(path)] ?? 'application/octet-stream' };
}
