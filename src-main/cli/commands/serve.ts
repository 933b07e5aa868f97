import type { Command } from 'commander';
import { RENDERER_FOLDER } from '../../locations';
import { openBrowser } from '../../web/open-browser';
import { wholeNumber } from '../arguments';
import { interruptible } from '../interrupt';
import { printNotice, printResult } from '../output';
import { withService } from '../with-service';

export default function register(program: Command): void {
  program
    .command('serve')
    .description('serve the interface to a browser on this machine')
    .option(
      '--port <number>',
      'the port; 0 takes any free one (default: 7678 if free)',
      wholeNumber(0, 65_535),
    )
    .option('--open', 'open the address in the default browser')
    .action((options: { port?: number; open?: boolean }, command: Command) =>
      withService(command, async (service) => {
        const { startWebServer } = await import('../../web/server');
        const { url, close } = await startWebServer(service, RENDERER_FOLDER, options.port);
        const stop = new AbortController();
        await interruptible(
          () => {
            printResult(command, { url }, () => url);
            printNotice('Sortie is at the address above, for this machine only. Ctrl-C stops it.');
            if (options.open) openBrowser(url);
            return new Promise((resolve) => stop.signal.addEventListener('abort', resolve));
          },
          () => stop.abort(),
        );
        close();
      }),
    );
}
