import type { Command } from 'commander';
import { batchId } from '../arguments';
import { STRICT_HELP, verdictExitCode } from '../exit-codes';
import { workerCount } from '../flight-options';
import { paragraphs, printNotice, printResult } from '../output';
import { withService } from '../with-service';

async function assess(
  id: number,
  file: string,
  { workers, strict }: { workers?: number; strict?: boolean },
  command: Command,
): Promise<void> {
  const { readRequirementsFile } = await import('@core/files/scenario-file');
  const { isSameFormula } = await import('@core/scenario/requirements');
  const { batchHeading } = await import('../batch-report');
  const { followJob } = await import('../follow-job');
  const { requirementTable } = await import('../requirement-report');
  const bytes = await (await import('../read-scenario')).readInputFile(file);
  await withService(command, async (service) => {
    const { api } = service;
    const { scenario } = await api.batches.get({ id });
    const asked = readRequirementsFile(bytes, file, scenario);
    await followJob(
      service,
      await api.requirements.assess({
        batch: id,
        requirements: { ...scenario.requirements, ...asked },
        workers,
      }),
    );
    for (const [name, earlier] of Object.entries(scenario.requirements)) {
      if (name in asked && !isSameFormula(earlier, asked[name]))
        printNotice(`note: ${name} replaces "${earlier.formula}".`);
    }
    const summary = await api.batches.summary({ id });
    const { status, runs } = summary;
    const requirements = Object.fromEntries(
      Object.keys(asked).map((name) => [name, summary.requirements[name]]),
    );
    printResult(command, { batch: id, status, runs, requirements }, () =>
      paragraphs(
        batchHeading(summary),
        ...(summary.weighting?.warnings ?? []),
        requirementTable(requirements, scenario),
      ),
    );
    process.exitCode = verdictExitCode(requirements, null, strict);
  });
}

export default function register(program: Command): void {
  program
    .command('assess')
    .description('fly a stored batch again, hold it against new requirements, and store the answer')
    .argument('<batch>', 'its number', batchId)
    .argument('<file>', 'a JSON or YAML file with a requirements group')
    .option('--workers <count>', 'worker processes (default: one for each core)', workerCount)
    .option('--strict', STRICT_HELP)
    .action(assess);
}
