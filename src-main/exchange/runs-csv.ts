import {
  hazardBit,
  HAZARDS,
  type HazardSet,
  hazardsOf,
  unknownHazards,
} from '@core/analysis/hazards/hazards';
import { machineOf, modeNames } from '@core/logic/machine';
import { FAULTS } from '@core/mission/fault-laws';
import { dispersedKeys } from '@core/mission/dispersions';
import type { Judgement, RunResult } from '@core/mission/run-result';
import { modeTotals } from '@core/mission/timeline';
import { findField } from '@core/scenario/fields';
import { targetCounts } from '@core/scenario/placement';
import { marginUnit } from '@core/scenario/requirements';
import type { Pose } from '@core/scenario/schema';
import type { Batch } from '../store/batch';
import { column, type CsvCell, type CsvColumn, csvHeader, csvLines, tidySeconds } from './csv';

interface Row {
  run: RunResult;
  modes: ReturnType<typeof modeTotals>;
  hazards: HazardSet;
}

const of = column<Row>;

function poseColumns(name: string, poseOf: (run: RunResult) => Pose | undefined): CsvColumn<Row>[] {
  return (['x', 'y', 'heading'] as const).map((axis) =>
    of(`${name}.${axis}`, axis === 'heading' ? '°' : 'm', ({ run }) => poseOf(run)?.[axis]),
  );
}

function runColumns({ scenario, seed, status }: Batch): CsvColumn<Row>[] {
  const [targets, modeList] = [targetCounts(scenario).max, modeNames(machineOf(scenario))];
  return [
    of('index', '', ({ run }) => run.index),
    of('success', '', ({ run }) => run.cause === null),
    of('cause', '', ({ run }) => run.cause),
    of('missionTime', 's', ({ run }) => tidySeconds(run.missionTime)),
    of('weight', '', ({ run }) => run.weight),
    of('allInDropZone', '', ({ run }) => (targets > 0 ? run.allInDropZone : null)),
    ...poseColumns('base', (run) => run.placement.base),
    ...(targets > 0 ? (['x', 'y'] as const) : []).map((axis) =>
      of(`dropSite.${axis}`, 'm', ({ run }) => run.placement.dropSite[axis]),
    ),
    ...Array.from({ length: targets }, (_, i) => [
      ...poseColumns(`target${i + 1}`, (run) => run.placement.targets[i]),
      of(`target${i + 1}.fate`, '', ({ run }) => run.fates[i]),
    ]).flat(),
    ...dispersedKeys(scenario).map((key, i) =>
      of(`drawn.${key}`, findField(key)?.unit ?? '', ({ run }) => run.dispersed[i]),
    ),
    ...FAULTS.map((fault) => of(`faults.${fault}`, '', ({ run }) => run.faults[fault])),
    of('exposure.actuator', 's', ({ run }) => tidySeconds(run.exposure.actuator * run.timeStep)),
    of('exposure.grasper', 's', ({ run }) => tidySeconds(run.exposure.grasper * run.timeStep)),
    of('exposure.system', 'self-tests', ({ run }) => run.exposure.system),
    of('rotorLoss.rotor', '', ({ run }) => run.rotorLoss?.rotor),
    of('rotorLoss.time', 's', ({ run }) => run.rotorLoss && tidySeconds(run.rotorLoss.step * run.timeStep)),
    of('rotorLoss.whileCarrying', '', ({ run }) => run.rotorLoss?.whileCarrying),
    of('touchdown.speed', 'm/s', ({ run }) => run.touchdown?.speed),
    of('touchdown.tilt', '°', ({ run }) => run.touchdown?.tilt),
    of('excursion', 'm', ({ run }) => run.excursionMillimetres / 1000),
    ...modeList.map((mode) => of(`time.${mode}`, 's', ({ modes }) => tidySeconds(modes[mode].time))),
    ...modeList.map((mode) =>
      of(`distance.${mode}`, 'm', ({ modes }) => Math.round(modes[mode].distance * 1000) / 1000),
    ),
    of('seed', '', () => seed),
    of('batchStatus', '', () => status),
    ...HAZARDS.map((hazard) =>
      of(`hazard.${hazard}`, '', ({ hazards }) =>
        unknownHazards(hazards) & hazardBit(hazard) ? null : (hazards & hazardBit(hazard)) !== 0,
      ),
    ),
    ...Object.entries(scenario.requirements).flatMap(([name, { formula }], place) => {
      const part = (key: string, unit: string, cell: (judgement: Judgement) => CsvCell): CsvColumn<Row> =>
        of(`requirement.${name}.${key}`, unit, ({ run }) => run.judgements && cell(run.judgements[place]));
      return [
        part('holds', '', ({ broke }) => !broke),
        // A spreadsheet would take -Infinity for a formula.
        part('margin', marginUnit(formula, scenario), ({ margin }) =>
          typeof margin === 'number' ? margin : null,
        ),
        part('time', 's', ({ broke }) => broke?.time),
        part('x', 'm', ({ broke }) => broke?.x),
        part('y', 'm', ({ broke }) => broke?.y),
        part('vacuous', '', ({ vacuous }) => vacuous),
        part('unsettled', '', ({ unsettled }) => unsettled),
      ];
    }),
  ];
}

/** One line for each run. */
export async function* runsCsv(batch: Batch, groups: AsyncIterable<RunResult[]>): AsyncGenerator<string> {
  const columns = runColumns(batch);
  yield csvHeader(columns);
  for await (const runs of groups)
    yield csvLines(
      columns,
      runs.map((run) => ({
        run,
        modes: modeTotals(run, machineOf(batch.scenario)),
        hazards: hazardsOf(run, batch.scenario),
      })),
    );
}
