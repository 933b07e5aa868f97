// Searches whose answers are known.
import { resolveScenario } from '@core/scenario/resolve';
import { flyRun } from '@core/mission/fly-run';
import type { Flights, Searcher } from '@core/search/searcher';
import type { Search, SearchInfo, SortieApi } from '@main/service/api';

export const uniform = (min: number, max: number) => ({ distribution: 'uniform', min, max });
const normal = (mean: number, sd: number, min: number, max: number) => ({
  distribution: 'normal',
  mean,
  sd,
  min,
  max,
});
const must = (formula: string) => ({ goal: { formula } });

/** A rotor must fail within a fraction of a second, for the vehicle to come down on a 2 m square this far from its leg. */
export const fallingOn = (aside: number) =>
  resolveScenario({
    extends: 'x500',
    guidance: { waypoints: [{ x: 100, y: 0, height: 10 }] },
    requirements: must(`always (rotorLost and not airborne implies max(abs(x - 70), abs(y - ${aside})) > 1)`),
  });

/** Each can break `goal`, and a random run does so less than once in 10,000. */
export const RARE_VIOLATIONS = {
  /** Only a heavy vehicle with a weak pack in a strong wind does. The yaw inertia is beside the point. */
  'three tails at once': resolveScenario({
    extends: 'x500',
    guidance: { waypoints: [{ x: 40, y: 0, height: 10 }] },
    vehicle: { mass: normal(2, 0.1, 1.6, 2.5), inertiaZ: uniform(0.03, 0.05) },
    wind: { speed: normal(4, 1.5, 0, 11), direction: uniform(-180, 180) },
    battery: { capacity: normal(5000, 200, 4000, 5400) },
    faults: { actuator: { probability: 0 } },
    requirements: must('always (charge > 0.917)'),
  }),
  /** On two rotors it comes down about 9 m to one side. */
  'the moment of a fault': fallingOn(9),
  /** A disc of 2 cm in 25.8 m² of floor: about 5 in 100,000. */
  'a needle among placements': resolveScenario({
    targets: { count: 1 },
    faults: { actuator: { probability: 0 }, grasper: { probability: 0 } },
    requirements: must(
      'always (rise(carrying) implies sqrt((x - 0.7) * (x - 0.7) + (y - 1.9) * (y - 1.9)) > 0.02)',
    ),
  }),
};

/** Wherever `centre` lies from −144 to 144, `goal` holds in exactly a fifth of the runs: any winner has only been lucky. */
export const ALL_EQUAL = {
  scenario: resolveScenario({
    wind: { direction: uniform(-180, 180) },
    simulation: { timeLimit: 1, landingAllowance: 1 },
    faults: { actuator: { probability: 0 } },
    logic: { variables: { centre: 0 } },
    requirements: must('abs(wind.direction - centre) < 36'),
  }),
  fields: [{ key: 'logic.variables.centre', low: -144, high: 144 }],
  objective: 'goal',
};

/** Flies in this process, and keeps what it was asked for. */
export function plainSearcher(): Searcher & { asked: Flights[] } {
  const asked: Flights[] = [];
  return {
    asked,
    announce() {},
    async fly(wanted) {
      asked.push(...wanted);
      return wanted.map(({ scenario, seed, first, count }) =>
        Array.from({ length: count }, (_, i) => flyRun(scenario, seed, first + i)),
      );
    },
  };
}

/** Waits for a search, and throws unless it completes. */
export async function finished<Kind extends Search['kind']>(
  api: SortieApi,
  _kind: Kind,
  started: Promise<SearchInfo>,
) {
  const { id, status, error } = await api.searches.wait({ id: (await started).id });
  if (status !== 'complete') throw new Error(`The search is ${status}: ${error}`);
  const search = (await api.searches.get({ id })) as Search<Kind>;
  return { ...search, result: search.result! };
}
