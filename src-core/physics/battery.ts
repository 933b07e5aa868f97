import type { Scenario } from '../scenario/schema';
import { createPack, hasPack, loadedVoltage, type Pack, powerOf, restingVoltage } from './pack';
import type { Rotors } from './quadrotor';

export interface Battery {
  /** V */
  voltage: number;
  /** What is left: of a pack, the share of its charge, and of the paper's battery, the voltage. */
  level: number;
  /** The level when full, at the warning and when the rotors stop. */
  full: number;
  low: number;
  empty: number;
  /** Its change in a step: at base and, without a pack, in flight whatever the thrust and in flight at hover thrust. */
  charge: number;
  steadyDrain: number;
  thrustDrain: number;
  /** The sum of the rotor inputs that holds the unloaded vehicle up. */
  hoverInput: number;
  pack: Pack | null;
}

export function createBattery(scenario: Scenario): Battery {
  const { battery, vehicle, arena, simulation } = scenario;
  const drain = battery.dischargeRate * simulation.timeStep;
  const pack = hasPack(scenario) ? createPack(scenario) : null;
  const full = pack ? 1 : battery.maxVoltage;
  return {
    voltage: pack ? restingVoltage(pack, 1) : full,
    level: full,
    full,
    low: pack ? battery.lowCharge : battery.lowVoltage,
    empty: pack ? 0 : simulation.firstReleaseRules ? -Infinity : battery.emptyVoltage,
    charge: (pack ? 1 / battery.chargeTime : battery.chargeRate) * simulation.timeStep,
    steadyDrain: drain * (1 - battery.thrustDrainShare),
    thrustDrain: drain * battery.thrustDrainShare,
    hoverInput: (vehicle.mass * arena.gravity) / vehicle.thrustGain,
    pack,
  };
}

export const isLow = ({ level, low }: Battery): boolean => level <= low;
export const isEmpty = ({ level, empty }: Battery): boolean => level <= empty;

/** The level that stands for no charge, even where the rotors would not stop at it. */
export const zeroLevel = ({ pack }: Battery, { battery }: Scenario): number =>
  pack ? 0 : battery.emptyVoltage;

/** From 0 when empty to 1 when full. */
export function chargeLeft(battery: Battery, scenario: Scenario): number {
  const zero = zeroLevel(battery, scenario);
  return (battery.level - zero) / (battery.full - zero);
}

/** For a counterfactual, and for the abstraction's small simulations. */
export function removeLimit(battery: Battery): void {
  if (battery.pack) battery.pack.refilledAt = battery.low;
  battery.low = battery.empty = -Infinity;
}

export function charge(battery: Battery): void {
  battery.level = Math.min(battery.full, battery.level + battery.charge);
  battery.voltage = battery.pack === null ? battery.level : restingVoltage(battery.pack, battery.level);
}

/** A pack that is asked for more power than it can give collapses, and counts as empty. */
function drawFromPack(battery: Battery, pack: Pack, rotors: Rotors): void {
  const power = powerOf(pack, rotors);
  const voltage = loadedVoltage(pack, battery.level, power);
  const level = battery.level - (pack.drainPerAmpere * power) / voltage;
  battery.voltage = voltage > 0 ? voltage : 0;
  battery.level = level > 0 ? level : 0;
  if (battery.level <= pack.refilledAt) battery.level = 1;
}

/** By momentum theory, a rotor's power goes with its thrust to the power 1.5. */
export function discharge(battery: Battery, rotors: Rotors): void {
  if (battery.pack !== null) return drawFromPack(battery, battery.pack, rotors);
  let voltage = battery.level - battery.steadyDrain;
  if (battery.thrustDrain > 0) {
    const load = (rotors.u1 + rotors.u2 + rotors.u3 + rotors.u4) / battery.hoverInput;
    voltage -= battery.thrustDrain * load * Math.sqrt(load);
  }
  battery.level = battery.voltage = voltage > 0 ? voltage : 0;
}

/** For the paper's battery. Rotor speed follows voltage, and thrust the square of rotor speed. */
export function sagRotors(rotors: Rotors, { level, full }: Battery): void {
  const share = (level * level) / (full * full);
  rotors.u1 *= share;
  rotors.u2 *= share;
  rotors.u3 *= share;
  rotors.u4 *= share;
}
