import { InputError } from '@core/input-error';
import { nearestPreset } from '@core/planning/nearest-preset';
import { copyName, notPassingForPreset } from '@core/scenario/naming';
import { isPresetName, preset, type PresetName } from '@core/scenario/resolve';
import type { Scenario } from '@core/scenario/schema';
import { underCurrentRules } from '@core/scenario/stored';
import { validateScenario } from '@core/scenario/validate';
import { api } from '../../service/client';
import { readHandedOver } from './drafts';

/** The reference to the unsaved scenario that the editor last handed to another screen. */
export const DRAFT_REFERENCE = 'draft';

/** Names one of the scenarios that a search has found; the first is its answer. */
export const foundReference = (search: number, place = 0): string => `search-${search}-${place}`;

/** What the editor starts from, before any unsaved change. */
export interface Origin {
  id: string;
  kind: 'preset' | 'saved' | 'new';
  scenario: Scenario;
  basePreset: PresetName;
  /** The batch that the scenario was copied from. */
  batchId?: number;
}

/** `id` is a preset's name, a saved scenario's id, `new`, `batch-12` for a copy of that batch's scenario, or a `foundReference`. */
export async function loadOrigin(id: string): Promise<Origin> {
  if (isPresetName(id)) return { id, kind: 'preset', scenario: preset(id), basePreset: id };
  if (id === 'new') {
    const scenario = { ...preset('paper'), name: 'New scenario', description: '' };
    return { id, kind: 'new', scenario, basePreset: 'paper' };
  }
  const [, search, place] = (/^search-(\d{1,15})-(\d{1,6})$/.exec(id) ?? []).map(Number);
  if (search !== undefined) {
    const [scenario, { batch }] = await Promise.all([
      api.searches.scenario({ id: search, place }),
      api.searches.info({ id: search }),
    ]);
    return { id, kind: 'new', scenario, basePreset: nearestPreset(scenario), batchId: batch ?? undefined };
  }
  const [, fromBatch, digits] = /^(batch-)?(\d{1,15})$/.exec(id) ?? [];
  if (!digits) throw new InputError(`There is no preset or saved scenario called ${id}.`);
  if (!fromBatch) {
    const { scenario, basePreset } = await api.scenarios.get({ id: Number(digits) });
    return { id, kind: 'saved', scenario, basePreset };
  }
  const batchId = Number(digits);
  const scenario = underCurrentRules((await api.batches.get({ id: batchId })).scenario);
  const copy = { ...scenario, name: copyName(scenario.name), description: '' };
  return { id, kind: 'new', scenario: copy, basePreset: nearestPreset(scenario), batchId };
}

/** The scenario that a `?scenario=` names: a preset, a saved id, or `draft`. */
export async function loadScenario(reference: string): Promise<Scenario> {
  if (reference !== DRAFT_REFERENCE) return notPassingForPreset((await loadOrigin(reference)).scenario);
  const draft = await readHandedOver();
  if (!draft) throw new InputError('The editor has handed over no unsaved scenario. Choose another.');
  return notPassingForPreset(validateScenario(draft.scenario));
}
