import loadMujoco from '@mujoco/mujoco';
import type { Scenario } from '@core/scenario/schema';

/**
 * The bare airframe in MuJoCo: one free body, four rotors, RK4 and no contacts.
 * Gravity points along +z, so that its axes are the paper's.
 */
export async function mujocoAirframe({ vehicle, arena, simulation }: Scenario) {
  const arm = vehicle.armLength;
  const rotors = [
    { place: `${-arm} 0 0`, spin: -1 },
    { place: `${arm} 0 0`, spin: -1 },
    { place: `0 ${-arm} 0`, spin: 1 },
    { place: `0 ${arm} 0`, spin: 1 },
  ];
  const xml = `<mujoco>
    <option timestep="${simulation.timeStep}" integrator="RK4" gravity="0 0 ${arena.gravity}">
      <flag contact="disable"/>
    </option>
    <worldbody><body>
      <freejoint/>
      <inertial pos="0 0 0" mass="${vehicle.mass}" diaginertia="${vehicle.inertiaX} ${vehicle.inertiaY} ${vehicle.inertiaZ}"/>
      ${rotors.map(({ place }, i) => `<site name="rotor${i}" pos="${place}"/>`).join('')}
    </body></worldbody>
    <actuator>
      ${rotors.map(({ spin }, i) => `<motor site="rotor${i}" gear="0 0 ${-vehicle.thrustGain} 0 0 ${spin * vehicle.torqueGain}"/>`).join('')}
    </actuator>
  </mujoco>`;
  const mujoco = await loadMujoco();
  const model = mujoco.MjModel.from_xml_string(xml);
  const data = new mujoco.MjData(model);
  return {
    data,
    step: () => mujoco.mj_step(model, data),
    reset: () => mujoco.mj_resetData(model, data),
  };
}
