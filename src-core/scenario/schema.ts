import * as z from 'zod';
import { LIMITS } from '../limits';
import { logicSchema } from '../logic/document';
import { count, described, flag, group, quantity, text } from './field-types';

export const SCENARIO_FORMAT_VERSION = 1;

const HALF_SITE = LIMITS.siteMetres / 2;
const TOP = LIMITS.heightMetres;

// Positions are in the world frame, whose origin is the centre of the floor. Heights point up.
const x = (): z.ZodNumber =>
  quantity('x', 'm', [-HALF_SITE, HALF_SITE], 'paper', 'Position across the arena, from its centre.');
const y = (): z.ZodNumber =>
  quantity('y', 'm', [-HALF_SITE, HALF_SITE], 'paper', 'Position along the arena, from its centre.');
const heading = (): z.ZodNumber =>
  quantity('Heading', '°', [-360, 360], 'paper', 'Angle from the x axis toward the y axis.');
const poseSchema = z.strictObject({ x: x(), y: y(), heading: heading().default(0) });

// prettier-ignore
export const waypointSchema = poseSchema.extend({
  height: quantity('Height', 'm', [0, TOP], 'chosen', 'By default, the search height.').optional(),
  speed: quantity('Speed', 'm/s', [0.001, LIMITS.metresPerSecond], 'chosen', 'Along the leg that ends here. By default, the search speed.').optional(),
  hold: quantity('Hold', 's', [0, LIMITS.missionSeconds], 'chosen', 'How long to stay here.').optional(),
  radius: quantity('Acceptance radius', 'm', [0.001, 1000], 'chosen', 'By default, autopilot.acceptanceRadius.').optional(),
});

// A zone or a fence may reach past the arena.
const far = (): z.ZodNumber =>
  z
    .number()
    .min(-10 * LIMITS.siteMetres)
    .max(10 * LIMITS.siteMetres);
const cornerSchema = z.strictObject({ x: far(), y: far() });
export const ZONE_KINDS = ['obstacle', 'keep-out'] as const;

const zoneSchema = z.strictObject({
  name: z.string().max(LIMITS.nameCharacters).default(''),
  kind: z.enum(ZONE_KINDS),
  /** m. Without it the zone has no top. */
  height: z.number().positive().max(TOP).optional(),
  /** Two corners make a wall with no thickness. */
  polygon: z.array(cornerSchema).min(2).max(LIMITS.corners).optional(),
  circle: cornerSchema
    .extend({
      radius: z
        .number()
        .positive()
        .max(10 * LIMITS.siteMetres),
    })
    .optional(),
});

const dispersionSchema = z.discriminatedUnion('distribution', [
  z.strictObject({ distribution: z.literal('uniform'), min: z.number(), max: z.number() }),
  z.strictObject({
    distribution: z.literal('normal'),
    mean: z.number(),
    sd: z.number().positive(),
    min: z.number(),
    max: z.number(),
  }),
]);

const requirementSchema = z.strictObject({
  formula: z.string(),
  /** The share of missions in which it must hold. */
  atLeast: z.number().min(0).max(1).optional(),
});

// One field a line reads as a table.
// prettier-ignore
export const scenarioSchema = z.strictObject({
  formatVersion: z.literal(SCENARIO_FORMAT_VERSION),
  name: text('Name', LIMITS.nameCharacters, 'What lists and reports call this scenario.'),
  description: text('Description', 10_000, 'What the scenario is for.'),

  arena: group('Arena', 'The flight space. Its walls exert no force.', {
    width: quantity('Width', 'm', [1, LIMITS.siteMetres], 'paper', 'Extent along x.'),
    length: quantity('Length', 'm', [1, LIMITS.siteMetres], 'paper', 'Extent along y.'),
    height: quantity('Height', 'm', [0.5, TOP], 'paper', 'Height of the ceiling.'),
    placementMargin: quantity('Placement margin', 'm', [0, 100], 'paper', 'A random base or target keeps this far from the walls.'),
    dropSiteMargin: quantity('Drop-site margin', 'm', [0, 100], 'paper', 'A random drop site keeps this far from the walls.'),
    gravity: quantity('Gravity', 'm/s²', [0.1, 30], 'paper', 'Acceleration of free fall.'),
    airDensity: quantity('Air density', 'kg/m³', [0.01, 2], 'chosen', 'Sets the body drag, and the power that a pack must give.'),
  }),

  site: group('Site', 'The fence, and what must not be touched or entered.', {
    fence: described(z.array(cornerSchema).max(LIMITS.corners), { label: 'Fence', unit: '', source: 'paper', help: 'x and y of each corner. To leave it is to leave the arena.' }),
    zones: described(z.array(zoneSchema).max(LIMITS.zones), { label: 'Zones', unit: '', source: 'paper', help: 'Obstacles and keep-out zones: each has a name, a kind, a polygon or a circle, and may have a height.' }),
  }),

  base: group('Base', 'Where the vehicle starts, recharges and lands.', {
    random: flag('Random', 'paper', 'Draw the position and heading anew for each run.'),
    x: x(),
    y: y(),
    heading: heading(),
  }),

  dropSite: group('Drop site', 'Where targets are delivered.', {
    random: flag('Random', 'paper', 'Draw the position anew for each run.'),
    x: x(),
    y: y(),
    radius: quantity('Zone radius', 'm', [0.01, 50], 'paper', 'The tracker ignores targets this close to the drop site.'),
  }),

  targets: group('Targets', 'The objects to fetch: a pyramid, a sphere, a cuboid, then again.', {
    count: count('Count', [0, LIMITS.targets], 'paper', 'How many targets lie in the arena. A logic that fetches none ignores it.'),
    positions: described(z.array(poseSchema.nullable()).max(LIMITS.targets), { label: 'Fixed positions', unit: '', source: 'paper', help: 'x, y and heading of each target in turn. A target with null or no entry is placed at random.' }),
    mass: quantity('Mass', 'kg', [0.001, 50], 'paper', 'Mass of one target.'),
    radius: quantity('Radius', 'm', [0.005, 1], 'paper', 'Half the height of a target; its centre rests this far above the floor.'),
    floorStiffness: quantity('Floor stiffness', 'N/m', [1, 1e6], 'paper', 'Spring between a target and the floor.'),
    floorDamping: quantity('Floor damping', 'N·s/m', [0.01, 1e4], 'paper', 'Damping and friction between a target and the floor.'),
    loadsVehicle: flag('Loads the vehicle', 'paper', 'A carried target adds its mass and inertia, and lowers the centre of mass.'),
  }),

  guidance: group('Guidance', 'Settings of the behaviours, and the waypoints.', {
    finishDeliveryOnLowBattery: flag('Finish delivery on low battery', 'paper', 'Deliver a carried target before answering a low-battery warning, instead of releasing it.'),
    countTargetsInDropZone: flag('Count targets in the drop zone', 'paper', 'Count a target that the camera sees lying in the drop zone as delivered.'),
    settleInIdentify: flag('Settle in Identify', 'paper', 'Come to rest where the target was detected before handing over to Hover.'),
    shortestTurn: flag('Turn the short way', 'paper', 'Turn to a waypoint’s heading by the smaller angle, so that 179° to −179° is a turn of 2°.'),
    landAtLastWaypoint: flag('Land at the last waypoint', 'paper', 'The logic route lands there, and does not return to base.'),
    searchSpeed: quantity('Search speed', 'm/s', [0.05, 50], 'paper', 'Limit on the commanded speed to a waypoint that has none of its own.'),
    searchHeight: quantity('Search height', 'm', [0.1, TOP], 'paper', 'Height of a waypoint that has none of its own.'),
    hoverHeight: quantity('Hover height', 'm', [0.1, TOP], 'paper', 'Height after take-off and before landing.'),
    transportHeight: quantity('Transport height', 'm', [0.1, TOP], 'paper', 'Height at which a target is carried.'),
    positionTolerance: quantity('Position tolerance', 'm', [0.0001, 2], 'fitted', 'A commanded position counts as reached within this distance.'),
    speedTolerance: quantity('Speed tolerance', 'm/s', [0.0001, 2], 'fitted', 'The vehicle counts as still below this speed.'),
    headingTolerance: quantity('Heading tolerance', '°', [0.01, 720], 'fitted', 'A waypoint counts as reached only within this angle of its heading.'),
    graspTolerance: quantity('Grasp tolerance', 'm', [0.001, 1], 'chosen', 'The grasper closes within this distance of the top of a target.'),
    graspTimeout: quantity('Grasp timeout', 's', [0.1, 600], 'chosen', 'Descend to grasp gives up after this long.'),
    waypoints: described(z.array(waypointSchema).min(1).max(LIMITS.waypoints), { label: 'Waypoints', unit: '', source: 'paper', help: 'x, y and heading of each point of the search pattern or the route. Each may have its own height, speed, hold and radius.' }),
  }),

  autopilot: group('Autopilot', 'Flying along each leg within limits, as PX4 and ArduPilot do.', {
    followsLegs: flag('Follow the legs', 'paper', 'Hold the line of each leg, within the limits below. Otherwise steer straight at its end, and stop there.'),
    maxAcceleration: quantity('Greatest acceleration', 'm/s²', [0.05, 50], 'chosen', 'Limit on speeding up, turning and braking.'),
    climbRate: quantity('Climb rate', 'm/s', [0.05, 50], 'chosen', 'Limit on the speed upward.'),
    descentRate: quantity('Descent rate', 'm/s', [0.05, 50], 'chosen', 'Limit on the speed downward.'),
    landingSpeed: quantity('Landing speed', 'm/s', [0.02, 10], 'chosen', 'The same below the hover height.'),
    acceptanceRadius: quantity('Acceptance radius', 'm', [0.001, 1000], 'chosen', 'The next leg begins within this distance of a waypoint.'),
    returnHeight: quantity('Return height', 'm', [0, TOP], 'chosen', 'The way home, and back out after a recharge, is flown level at no less than this height.'),
  }),

  faults: group('Faults', 'What may fail, and how often.', {
    actuator: group('Actuator', 'One rotor stops for good.', {
      probability: quantity('Actuator fault probability', '', [0, 1], 'paper', 'Chance of losing a rotor in one period of flight.'),
      period: quantity('Actuator fault period', 's', [0.01, 1e7], 'paper', 'The airborne time that the probability refers to.'),
      after: quantity('Scripted rotor loss', 's', [0, 2 * LIMITS.missionSeconds], 'chosen', 'Every run loses a rotor after this much airborne time; 0 for none. The probability must then be 0.'),
      rotor: count('Rotor that fails', [0, 4], 'chosen', 'With 0 it is drawn for each run.'),
    }),
    grasper: group('Grasper', 'The grasper lets go.', {
      probability: quantity('Grasper fault probability', '', [0, 1], 'paper', 'Chance of dropping the target in one period of carrying.'),
      period: quantity('Grasper fault period', 's', [0.01, 1e7], 'paper', 'The carrying time that the probability refers to.'),
      after: quantity('Scripted drop', 's', [0, 2 * LIMITS.missionSeconds], 'chosen', 'Every run drops its target after this much carrying time; 0 for none. The probability must then be 0.'),
    }),
    system: group('System', 'The self-test fails, and the vehicle lands to try again.', {
      probability: quantity('System fault probability', '', [0, 1], 'paper', 'Chance of a fault in each Initialise.'),
      onTest: count('Scripted self-test failure', [0, 1e6], 'chosen', 'Which self-test of every run fails, counting from 1; 0 for none. The probability must then be 0.'),
    }),
    detectionDelay: quantity('Detection delay', 's', [0, 60], 'paper', 'Time from an actuator or grasper fault until guidance knows of it.'),
  }),

  battery: group('Battery', 'A pack of cells, or the paper’s voltage that falls and rises at steady rates.', {
    cells: count('Cells', [0, 24], 'paper', 'Cells in series. With 0 the battery is the paper’s.'),
    capacity: quantity('Capacity', 'mAh', [10, 1e6], 'chosen', 'Charge that a full pack gives.'),
    lowCharge: quantity('Warning charge', '', [0, 0.99], 'chosen', 'With this share of its charge left, the vehicle returns to recharge.'),
    resistance: quantity('Resistance', 'Ω', [0, 10], 'chosen', 'Of the whole pack and its leads, which makes the voltage sag under load.'),
    fullCellVoltage: quantity('Full cell', 'V', [1, 5], 'chosen', 'A full cell’s voltage at rest.'),
    emptyCellVoltage: quantity('Empty cell', 'V', [0.5, 5], 'chosen', 'An empty cell’s. A lithium-polymer curve is stretched between the two.'),
    electronicsPower: quantity('Electronics', 'W', [0, 10_000], 'chosen', 'Drawn in flight by all but the rotors.'),
    chargeTime: quantity('Charge time', 's', [1, LIMITS.missionSeconds], 'chosen', 'From empty to full, at base. A short one stands for changing the pack.'),
    maxVoltage: quantity('Full voltage', 'V', [1, 100], 'paper', 'The vehicle takes off only when charged to this.'),
    lowVoltage: quantity('Warning voltage', 'V', [0, 100], 'inferred', 'At this voltage the vehicle returns to recharge.'),
    emptyVoltage: quantity('Empty voltage', 'V', [0, 100], 'chosen', 'At this voltage the rotors stop, and the vehicle falls.'),
    chargeRate: quantity('Charge rate', 'V/s', [0.0001, 100], 'paper', 'Rise while idle at base.'),
    dischargeRate: quantity('Discharge rate', 'V/s', [0, 10], 'paper', 'Fall while hovering without a load.'),
    thrustDrainShare: quantity('Drain that follows thrust', '', [0, 1], 'paper', 'Share of the discharge that scales with thrust to the power 1.5. The rest is constant.'),
    thrustSag: flag('Thrust sags with voltage', 'paper', 'Rotor thrust and torque scale with the square of the voltage over the full voltage. With a pack only their limit does, below its nominal voltage.'),
  }),

  tracker: group('Tracker', 'Which colour centroids the vehicle acts on.', {
    detectRadius: quantity('Detection radius', 'px', [1, 10_000], 'inferred', 'In Search, a centroid counts within this distance of the image centre.'),
    trackRadius: quantity('Tracking radius', 'px', [1, 10_000], 'fitted', 'The same in Hover and Reacquire. Descend to grasp uses the whole image.'),
    coastTime: quantity('Coast time', 's', [0, 10], 'paper', 'How long the last centroid stands in for a target that the images no longer show.'),
  }),

  camera: group('Camera', 'A pinhole camera on a gimbal, looking down.', {
    focalLength: quantity('Focal length', 'px', [10, 10_000], 'paper', 'Scale of the projection.'),
    halfFieldOfView: quantity('Half field of view', '°', [1, 85], 'paper', 'Angle from the optical axis to the side of the image.'),
    aspectRatio: quantity('Aspect ratio', '', [0.25, 4], 'paper', 'Image width over height.'),
    gimbalTimeConstant: quantity('Gimbal time constant', 's', [0.0001, 10], 'paper', 'Lag of the gimbal behind roll and pitch.'),
    offsetDown: quantity('Offset down', 'm', [0, 2], 'paper', 'Distance below the centre of mass.'),
    offsetForward: quantity('Offset forward', 'm', [-1, 1], 'paper', 'Distance ahead of the grasper.'),
    offsetRight: quantity('Offset right', 'm', [-1, 1], 'paper', 'Distance to starboard of the grasper.'),
    frameRate: quantity('Frame rate', 'Hz', [0, 1000], 'paper', 'Images a second. With 0 there is one on every step.'),
    latency: quantity('Latency', 's', [0, 5], 'paper', 'Time from taking an image until guidance has its centroids.'),
    missProbability: quantity('Missed detections', '', [0, 1], 'paper', 'Chance that one image misses a visible target.'),
  }),

  vehicle: group('Vehicle', 'The quadrotor.', {
    xFrame: flag('X frame', 'paper', 'The arms lie at 45° to the nose. Otherwise they form a +.'),
    mass: quantity('Mass', 'kg', [0.02, 100], 'paper', 'Mass without a target.'),
    inertiaX: quantity('Roll inertia', 'kg·m²', [1e-7, 100], 'paper', 'Moment of inertia about the forward axis.'),
    inertiaY: quantity('Pitch inertia', 'kg·m²', [1e-7, 100], 'paper', 'Moment of inertia about the starboard axis.'),
    inertiaZ: quantity('Yaw inertia', 'kg·m²', [1e-7, 100], 'paper', 'Moment of inertia about the vertical axis.'),
    armLength: quantity('Arm length', 'm', [0.01, 3], 'paper', 'Distance from the centre of mass to each rotor.'),
    thrustGain: quantity('Thrust gain', 'N', [0.01, 10_000], 'paper', 'Thrust of one rotor at an input of 1.'),
    torqueGain: quantity('Torque gain', 'N·m', [1e-5, 1000], 'paper', 'Reaction torque of one rotor at an input of 1.'),
    minRotorInput: quantity('Least rotor input', '', [0, 1], 'chosen', 'Lower limit on the input of a running rotor.'),
    maxRotorInput: quantity('Greatest rotor input', '', [0.001, 1], 'chosen', 'Upper limit on the input of a rotor.'),
    motorTimeConstant: quantity('Motor time constant', 's', [0, 2], 'paper', 'Lag of a rotor’s speed behind its command.'),
    propellerDiameter: quantity('Propeller diameter', 'm', [0, 3], 'paper', 'Sets the power that a pack must give, and with the arm how near an obstacle is touched.'),
    efficiency: quantity('Efficiency', '', [0.01, 1], 'chosen', 'Power that an ideal rotor needs in a hover, over what the pack gives the real one.'),
    rotorDrag: quantity('Rotor drag', 'N·s/m', [0, 50], 'paper', 'Force per m/s of airspeed across the rotors, all four together, in a hover.'),
    dragArea: quantity('Drag area', 'm²', [0, 10], 'paper', 'The body’s drag coefficient times its area, the same from every side.'),
    radius: quantity('Radius', 'm', [0.01, 3], 'paper', 'The floor pushes back when the centre of mass is lower than this.'),
    floorStiffness: quantity('Floor stiffness', 'N/m', [1, 1e7], 'paper', 'Spring between the vehicle and the floor. A contact that does not suit the mass gives way to one that does.'),
    floorDamping: quantity('Floor damping', 'N·s/m', [0.01, 1e5], 'paper', 'Damping between the vehicle and the floor.'),
    grasperOffset: quantity('Grasper offset', 'm', [0.01, 3], 'paper', 'Distance of the grasper below the centre of mass.'),
  }),

  controller: group('Controller', 'Gains of the state-feedback and visual controllers.', {
    positionGain: quantity('Position gain', '1/s', [0.01, 50], 'paper', 'Commanded velocity per metre of error.'),
    velocityGain: quantity('Velocity gain', '1/s', [0.01, 100], 'paper', 'Commanded acceleration per m/s of error.'),
    tiltGain: quantity('Tilt gain', '1/s²', [0.1, 10_000], 'paper', 'Roll and pitch acceleration per radian of error.'),
    tiltRateGain: quantity('Tilt rate gain', '1/s', [0.1, 500], 'paper', 'Damping of roll and pitch.'),
    yawGain: quantity('Yaw gain', '1/s²', [0.001, 1000], 'paper', 'Yaw acceleration per radian of error.'),
    yawRateGain: quantity('Yaw rate gain', '1/s', [0.01, 100], 'paper', 'Damping of yaw.'),
    visualGain: quantity('Visual gain', '1/s', [0.001, 20], 'paper', 'Commanded velocity per metre of offset seen by the camera.'),
    visualIntegralGain: quantity('Visual integral gain', '1/s²', [0, 10], 'paper', 'Integral action of the visual controller.'),
    maxTilt: quantity('Greatest tilt', '°', [1, 80], 'paper', 'Limit on commanded roll and pitch.'),
    maxSpeed: quantity('Greatest speed', 'm/s', [0.05, 50], 'paper', 'Limit on the commanded speed outside Search.'),
    velocityFilterBandwidth: quantity('Velocity filter bandwidth', 'rad/s', [1, 1000], 'paper', 'Bandwidth of the filter that turns position into velocity.'),
    integralGain: quantity('Integral gain', '1/s', [0, 20], 'paper', 'Integral action in the velocity loop, which cancels a steady force such as wind or a load.'),
    attitudeFirst: flag('Attitude first', 'paper', 'At the rotors’ limits, give up collective thrust to keep roll and pitch. Otherwise each rotor is clamped.'),
    loadFeedForward: flag('Load feed-forward', 'paper', 'Allow for the mass and inertia of a target that guidance believes it carries.'),
  }),

  wind: group('Wind', 'Moving air, felt through drag.', {
    dragCoefficient: quantity('Drag coefficient', 'N·s/m', [0, 50], 'paper', 'Force per m/s of airspeed from any side, besides the vehicle’s rotor and body drag. With no drag, wind has no effect.'),
    speed: quantity('Steady speed', 'm/s', [0, 30], 'paper', 'Speed of the steady, level wind.'),
    direction: quantity('Direction', '°', [-360, 360], 'paper', 'Where the wind blows to, from the x axis toward the y axis.'),
    gustSd: quantity('Gust strength', 'm/s', [0, 15], 'paper', 'Standard deviation of the gusts on each axis.'),
    gustTime: quantity('Gust time', 's', [0.01, 1000], 'chosen', 'Correlation time of the gusts.'),
  }),

  sensors: group('Sensor error', 'Standard deviations on each axis: of white noise in each sample, and of a position that drifts.', {
    positionNoise: quantity('Position noise', 'm', [0, 1], 'paper', 'Error of the motion-capture position.'),
    attitudeNoise: quantity('Attitude noise', '°', [0, 20], 'paper', 'Error of the motion-capture attitude.'),
    gyroNoise: quantity('Gyroscope noise', '°/s', [0, 200], 'paper', 'Error of the measured body rates.'),
    positionDrift: quantity('Position drift', 'm', [0, 100], 'paper', 'Error in x and in y that wanders slowly, as a satellite fix does.'),
    heightDrift: quantity('Height drift', 'm', [0, 100], 'paper', 'The same in height. It starts from 0.'),
    driftTime: quantity('Drift time', 's', [1, 100_000], 'chosen', 'Time constant of the drift.'),
  }),

  simulation: group('Simulation', 'Time step, and what ends a flight.', {
    timeStep: quantity('Time step', 's', [0.0005, 0.05], 'inferred', 'Step of the RK4 integrator. Controls are held over it.'),
    timeLimit: quantity('Time limit', 's', [1, LIMITS.missionSeconds], 'chosen', 'At this mission time the vehicle gives up and returns to base.'),
    landingAllowance: quantity('Landing allowance', 's', [1, 3600], 'chosen', 'A vehicle that is not down this long after the time limit is stopped.'),
    flyAwayDistance: quantity('Fly-away distance', 'm', [1, 100_000], 'chosen', 'A vehicle with working rotors has lost control once it is this far outside the arena, beyond its braking distance.'),
    noiseSeed: count('Noise seed', [0, 1e9], 'chosen', 'Every run meets the gusts, sensor errors and missed detections of this seed’s run 0. With 0 each has its own.'),
    firstReleaseRules: flag('Rules of release 1', 'chosen', 'Fly on an empty battery, and miss fly-aways and most hard landings, as release 1 did. It is on in the batches that release 1 stored, so that they replay.'),
  }),

  hazards: group('Hazards', 'What counts as dangerous, even in a success.', {
    hardLandingSpeed: quantity('Hard-landing speed', 'm/s', [0.01, 100], 'chosen', 'Meeting the floor faster than this is a hard landing.'),
    loopRepeats: count('Repeats of a loop', [2, 1000], 'chosen', 'A cycle of modes flown this often with no progress is looping.'),
    stuckTime: quantity('Stuck time', 's', [1, LIMITS.missionSeconds], 'chosen', 'A mode that is still unfinished this long after it should have finished is stuck.'),
  }),

  sampling: group('Rare-event sampling', 'Fly with raised fault rates, and weight each run back to the stated rates.', {
    actuatorBoost: quantity('Actuator boost', '', [1, 1e15], 'chosen', 'Factor on the rate of an actuator fault.'),
    grasperBoost: quantity('Grasper boost', '', [1, 1e15], 'chosen', 'Factor on the rate of a grasper fault.'),
    systemBoost: quantity('System boost', '', [1, 1e15], 'chosen', 'Factor on the odds of a system fault.'),
  }),

  logic: described(logicSchema, { label: 'Mission logic', unit: '', source: 'paper', help: 'The state machine: a built-in logic to extend, and the variables, modes and failsafes that differ from it.' }),

  requirements: described(z.record(z.string(), requirementSchema), { label: 'Requirements', unit: '', source: 'chosen', help: 'What must hold in a mission, by name: a formula of temporal logic and, with atLeast, in what share of missions. They change no flight.' }),

  dispersions: described(z.record(z.string(), dispersionSchema), { label: 'Dispersions', unit: '', source: 'chosen', help: 'Numeric fields, by key, that each run draws from a uniform or a truncated normal distribution.' }),
});

export type Scenario = z.output<typeof scenarioSchema>;
/** A place on the floor, in m, and a heading, in degrees. */
export type Pose = z.output<typeof poseSchema>;
export type Waypoint = z.output<typeof waypointSchema>;
export type Zone = z.output<typeof zoneSchema>;
export type Requirements = Scenario['requirements'];
export type Dispersion = z.output<typeof dispersionSchema>;
