// Settings that are valid, and unlikely to mean what their writer thinks.
import { machineOf } from '../logic/machine';
import { getValue } from '../paths';
import { floorContact } from '../physics/floor-contact';
import { FIELDS, switchedOffBy } from '../scenario/fields';
import { preset } from '../scenario/resolve';
import type { Scenario } from '../scenario/schema';
import { SCRIPT_KEYS } from '../scenario/scripted-faults';
import { listedBriefly } from '../wording';
import { amount, type Finding } from './finding';

const PAPER = preset('paper');

function headings(scenario: Scenario): Finding[] {
  const { waypoints, shortestTurn } = scenario.guidance;
  const all = machineOf(scenario).fliesWaypoints ? waypoints.map(({ heading }) => heading) : [];
  if (
    all.every((heading) => Math.abs(heading) < 6.3) &&
    all.some((one) => Math.abs(one) > 0.5 && !Number.isInteger(10 * one))
  ) {
    const message =
      'The headings are all within 2π, and look like radians. They are flown as degrees. In a list, call the column “heading (rad)”.';
    return [{ key: 'guidance.waypoints', message }];
  }
  const to = all.findIndex((heading, i) => i > 0 && Math.abs(heading - all[i - 1]) > 180);
  if (shortestTurn || to < 0) return [];
  const turn = Math.abs(all[to] - all[to - 1]);
  const short = Math.abs(turn - 360 * Math.round(turn / 360));
  const message = `At waypoint ${to + 1} the vehicle turns the long way round, ${+turn.toFixed(1)}°, to change its heading by ${+short.toFixed(1)}°.`;
  return [{ key: 'guidance.shortestTurn', message }];
}

const isChanged = (scenario: Scenario, key: string): boolean =>
  getValue(scenario, key) !== getValue(PAPER, key) || key in scenario.dispersions;

function idleFields(scenario: Scenario): Finding[] {
  return ['battery.cells', 'autopilot.followsLegs'].flatMap((key) => {
    const idle = FIELDS.map((field) => field.key).filter(
      (other) => switchedOffBy(scenario, other) === key && isChanged(scenario, other),
    );
    const message = `${listedBriefly(idle)} ${idle.length > 1 ? 'have' : 'has'} no effect while ${key} is ${getValue(scenario, key)}.`;
    return idle.length > 0 ? { key, message } : [];
  });
}

function replacedFloors(scenario: Scenario): Finding[] {
  return (['vehicle', 'targets'] as const).flatMap((of) => {
    const { floorStiffness, floorDamping } = floorContact(scenario, of);
    const isOwn = isChanged(scenario, `${of}.floorStiffness`) || isChanged(scenario, `${of}.floorDamping`);
    if (
      !isOwn ||
      (floorStiffness === scenario[of].floorStiffness && floorDamping === scenario[of].floorDamping)
    )
      return [];
    const message = `The stated floor contact does not suit ${of}.mass and the time step. It is flown with ${amount(floorStiffness, 'N/m')} and ${amount(floorDamping, 'N·s/m')}.`;
    return { key: `${of}.floorStiffness`, message };
  });
}

function fixedLuck(scenario: Scenario): Finding[] {
  return [...Object.values(SCRIPT_KEYS), 'simulation.noiseSeed']
    .filter((key) => isChanged(scenario, key))
    .map((key) => ({
      key,
      message: `${key} takes something out of chance’s hands, so a batch’s rates hold only given that it happens.`,
    }));
}

export const intentFindings = (scenario: Scenario): Finding[] =>
  [headings, idleFields, replacedFloors, fixedLuck].flatMap((check) => check(scenario));
