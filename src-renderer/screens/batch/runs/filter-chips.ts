import { type Machine, modeLabel, reasonLabel } from '@core/logic/machine';
import type { RunFilter } from '@main/service/api';
import { routeLabel } from '../../../components/diagram-details';

function transitionsText(ids: number[], { transitions }: Machine): string {
  const taken = ids.map((id) => transitions[id]);
  const reasons = [...new Set(taken.map(({ reason }) => reasonLabel(reason)))].join(' or ');
  return taken.length === 1 ? `Took ${routeLabel(taken[0])} (${reasons})` : `Left a mode on “${reasons}”`;
}

/** The filters that come from a click on another screen, in words, each with its key in the address. */
export function filterChips(
  {
    transitions,
    mode,
    fault,
    vacuous,
    unfollowed,
    rotorLossWhileCarrying: carrying,
    targetIn: area,
  }: RunFilter,
  machine: Machine,
): [keyof RunFilter, string][] {
  const metres = (from: number, to: number): string => `${+from.toFixed(2)} to ${+to.toFixed(2)} m`;
  const texts = {
    transitions: transitions && transitionsText(transitions, machine),
    mode: mode && `Entered ${modeLabel(mode)}`,
    fault: fault && `Had ${fault === 'actuator' ? 'an' : 'a'} ${fault} fault`,
    rotorLossWhileCarrying:
      carrying !== undefined && `${carrying ? 'Lost a' : 'Lost no'} rotor while carrying`,
    vacuous: vacuous && `Never tested ${vacuous}`,
    unfollowed: unfollowed !== undefined && `Touchdown ${unfollowed ? 'unknown' : 'known'}`,
    targetIn: area && `A target at x ${metres(area.xMin, area.xMax)}, y ${metres(area.yMin, area.yMax)}`,
  };
  return Object.entries(texts).filter(([, text]) => text) as [keyof RunFilter, string][];
}
