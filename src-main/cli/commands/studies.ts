import type { Command } from 'commander';
import { batchId, repeatable } from '../arguments';
import { printNotice, printResult, wantsJson } from '../output';
import { withService } from '../with-service';

const takesBatch = (command: Command): Command =>
  command.argument('<batch>', 'the number of a batch', batchId);

async function whatIf(batch: number, { set }: { set?: string[] }, command: Command): Promise<void> {
  const { parseOverrides } = await import('@core/scenario/overrides');
  const { keptWhatIfsReport, whatIfReport } = await import('../study-reports');
  await withService(command, async ({ api }) => {
    if (!set) {
      const kept = await api.whatIf.list({ batch });
      return printResult(command, kept, () => keptWhatIfsReport(batch, kept));
    }
    const answer = await api.whatIf.evaluate({ batch, changes: parseOverrides(set), keep: true });
    const summary = await api.batches.summary({ id: batch });
    printResult(command, { batch, status: summary.status, ...answer }, () => whatIfReport(summary, answer));
    if (!answer.supported && wantsJson(command))
      printNotice(`warning: this batch cannot support the answer. ${answer.warnings.join(' ')}`);
  });
}

async function influence(id: number, _: unknown, command: Command): Promise<void> {
  const { influenceReport } = await import('../study-reports');
  await withService(command, async ({ api }) => {
    const ranking = await api.influence.rank({ batch: id });
    const batch = await api.batches.get({ id });
    printResult(command, { batch: id, status: batch.status, ...ranking }, () =>
      influenceReport(batch, ranking),
    );
  });
}

async function rareEvents(id: number, _: unknown, command: Command): Promise<void> {
  const { rareEventsReport } = await import('../study-reports');
  await withService(command, async ({ api }) => {
    const report = await api.rareEvents.report({ batch: id });
    const batch = await api.batches.get({ id });
    printResult(command, { batch: id, status: batch.status, ...report }, () =>
      rareEventsReport(batch, report),
    );
  });
}

export default function register(program: Command): void {
  takesBatch(program.command('what-if'))
    .description('reweight a stored batch to other fault rates, without flying again')
    .option(
      '--set <key=value>',
      "a fault's new probability or period; may be repeated. Without it, list the stored answers",
      repeatable,
    )
    .action(whatIf);
  takesBatch(program.command('influence'))
    .description("rank a batch's dispersed fields by their influence on failure and on mission time")
    .action(influence);
  takesBatch(program.command('rare-events'))
    .description('show the chance of each fault in a mission, beside hazard × exposure (see run --boost)')
    .action(rareEvents);
}
