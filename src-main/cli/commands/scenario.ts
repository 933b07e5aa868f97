import type { Command } from 'commander';
import { printResult } from '../output';
import { loadScenario, type ScenarioOptions, takesScenario } from '../scenario-argument';

export default function register(program: Command): void {
  takesScenario(program.command('scenario'))
    .description('check a scenario and print it in full')
    .action(async (source: string, options: ScenarioOptions, command: Command) => {
      const scenario = await loadScenario(source, options);
      const { stringify } = await import('yaml');
      printResult(command, scenario, () => stringify(scenario).trimEnd());
    });
}
