import { spawn } from 'node:child_process';

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Tries the user's browser. Where there is none, the printed address has to do. */
export function openBrowser(url: string): void {
  if (process.env.BROWSER === 'none') return;
  if (!OPENERS[process.platform] && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return;
  const [program, ...words] = OPENERS[process.platform] ?? ['xdg-open'];
  spawn(program, [...words, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
