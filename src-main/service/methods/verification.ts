import { InputError } from '@core/input-error';
import { MODEL_VERSION } from '@core/mission/run-result';
import { isSameMission } from '@core/scenario/differences';
import type { Placement } from '@core/scenario/placement';
import type { Scenario } from '@core/scenario/schema';
import { scenarioAsStored } from '@core/scenario/stored';
import { requireCovered } from '@core/verification/abstraction/actions/coverage';
import { requirePlacementFits } from '@core/verification/abstraction/results/explain';
import { hasRandomSites, settingsFor, settingsSchema } from '@core/verification/abstraction/results/settings';
import type { Verification } from '@core/verification/abstraction/results/verification';
import { createHash } from 'node:crypto';
import * as z from 'zod';
import type { Subject } from '../../batches/tasks/verification';
import type { BatchInfo } from '../../store/batch';
import type { StudyDocument } from '../../store/documents';
import { byId, type Context, flightInputs, idInput, method, noInput, scenarioInput } from '../method';
import { verify } from '../verify';

const KIND = 'verification';

interface Body extends Verification {
  scenario: Scenario;
}

/** A result, stored with the scenario that it is about. */
export interface StoredVerification extends Body {
  id: number;
  /** ISO 8601 */
  createdAt: string;
}

function stored({ id, updatedAt, body }: StudyDocument<Body>): StoredVerification {
  return { id, createdAt: updatedAt, ...body, scenario: scenarioAsStored(body.scenario) };
}

const load = ({ store }: Context, id: number): StoredVerification =>
  stored(store.documents.get<Body>(KIND, id));

/** Boosts change how a batch samples, and not the mission that it estimates. */
const estimatesTheSame = (a: Scenario, b: Scenario): boolean => isSameMission(a, b, 'sampling.');

/** Of this mission, whatever it was called, newest first. */
export const verificationsOf = (
  { store }: Pick<Context, 'store'>,
  scenario: Scenario,
): StoredVerification[] =>
  store.documents
    .list<Body>({ kind: KIND })
    .map(stored)
    .filter((known) => estimatesTheSame(known.scenario, scenario));

const position = z.object({ x: z.number(), y: z.number(), heading: z.number().default(0) });
const placedInput = z.strictObject({
  id: idInput,
  /** By default, the placement in which the strategy matters most. */
  placement: z
    .strictObject({ base: position.optional(), dropSite: position.optional(), targets: z.array(position) })
    .optional(),
});

function placedSubject(
  { id, placement: chosen }: z.output<typeof placedInput>,
  context: Context,
): Subject & { placement: Placement } {
  const { scenario, settings, widestPlacement, modelVersion } = load(context, id);
  if (modelVersion !== MODEL_VERSION)
    throw new InputError(
      'Another version of the flight model made this verification. Verify the scenario again.',
    );
  const sites = hasRandomSites(scenario) ? chosen : undefined;
  const { x, y } = sites?.dropSite ?? widestPlacement.dropSite;
  const placement = {
    base: sites?.base ?? widestPlacement.base,
    dropSite: { x, y },
    targets: (chosen ?? widestPlacement).targets,
  };
  requirePlacementFits(scenario, placement.targets);
  return { scenario, settings, placement };
}

export const verificationMethods = {
  /** Starts a job whose result is the id of the stored verification. It replaces one with the same inputs. */
  start: method({
    input: z.strictObject({
      scenario: scenarioInput,
      settings: settingsSchema.optional(),
      workers: flightInputs.workers,
    }),
    handle({ scenario, settings: chosen, workers }, { jobs, pool, store, emit }) {
      requireCovered(scenario);
      const subject = { scenario, settings: settingsFor(scenario, chosen) };
      const key = createHash('sha256')
        .update(JSON.stringify([subject, MODEL_VERSION]))
        .digest('hex');
      return jobs.start({ kind: KIND, key }, async (control) => {
        const verification = await verify(subject, pool, workers ?? pool.cores, control);
        const { id } = store.documents.put<Body>({ kind: KIND, key }, { ...verification, scenario });
        emit({ type: 'documents-changed', kind: KIND });
        return id;
      });
    },
  }),

  get: method({ input: byId, handle: ({ id }, context) => load(context, id) }),

  /** Newest first, without the maps and tables. */
  list: method({
    input: noInput,
    handle: (_, { store }) =>
      store.documents.list<Body>({ kind: KIND }).map(({ id, updatedAt, body }) => {
        const { success, actuatorFault, missionTime, withSamplingError, settings, placements } = body;
        return {
          id,
          createdAt: updatedAt,
          name: body.scenario.name,
          success,
          actuatorFault,
          missionTime,
          withSamplingError,
          settings,
          placements,
        };
      }),
  }),

  ofScenario: method({
    input: z.strictObject({ scenario: scenarioInput }),
    handle: ({ scenario }, context) => verificationsOf(context, scenario).map(({ id }) => id),
  }),

  /** The batches that flew the verified mission, largest first. */
  batches: method({
    input: byId,
    handle({ id }, context): BatchInfo[] {
      const { scenario } = load(context, id);
      const { batches } = context.store;
      return batches
        .list()
        .filter((batch) => batch.runs > 0 && estimatesTheSame(batches.get(batch.id).scenario, scenario))
        .sort((a, b) => b.runs - a.runs);
    },
  }),

  explain: method({
    input: placedInput,
    handle: (input, context) =>
      context.pool.run('explainPlacement', placedSubject(input, context), { urgent: true }),
  }),

  /** The PRISM model of one placement, its properties and the explicit files. */
  files: method({
    input: placedInput,
    handle: (input, context) =>
      context.pool.run('missionFiles', placedSubject(input, context), { urgent: true }),
  }),

  delete: method({
    input: byId,
    handle({ id }, { store, emit }) {
      store.documents.delete(KIND, id);
      emit({ type: 'documents-changed', kind: KIND });
      return null;
    },
  }),
};
