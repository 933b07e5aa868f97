import { oneLine } from './output';

const BAR_WIDTH = 24;
const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 5000;
const CLEAR_LINE = '\r\x1b[K';

/** Progress on stderr: a bar redrawn in place on a terminal, and an occasional line in a log. */
export class ProgressBar {
  private lastDrawn = -Infinity;

  update(done: number, total: number, detail = ''): void {
    const { isTTY, columns } = process.stderr;
    const now = performance.now();
    if (now - this.lastDrawn < (isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)) return;
    this.lastDrawn = now;
    const filled = total > 0 ? Math.min(BAR_WIDTH, Math.floor((BAR_WIDTH * done) / total)) : 0;
    const bar = '█'.repeat(filled).padEnd(BAR_WIDTH, '░');
    const line = `${bar} ${done.toLocaleString('en')}/${total.toLocaleString('en')}  ${oneLine(detail)}`;
    process.stderr.write(isTTY ? CLEAR_LINE + line.slice(0, (columns || 80) - 1) : `${line.trimEnd()}\n`);
  }

  /** Wipes the bar, so that what follows starts on a clean line. */
  finish(): void {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  }
}
