// A file that was dropped on the app or chosen in it: a plan, a list, a scenario or a log.
import type { PoseListKind } from '@core/files/pose-columns';
import type { PlannedFlight } from '@core/files/plan/read-plan';
import { InputError } from '@core/input-error';
import { LIMITS } from '@core/limits';
import { navigate } from '../../../frame/router.svelte';
import { showLog } from '../../inspector/log/opened-log.svelte';
import type { Editor } from '../editor.svelte';
import { bytesOf } from '../scenario-files';

type Opened =
  | { plan: PlannedFlight; editor: Editor | undefined }
  | { bytes: Uint8Array; fileName: string; kind: PoseListKind; editor: Editor };

let opened = $state.raw<Opened>();
let activeEditor: Editor | undefined;

/** The file whose dialog is open. */
export const openedFile = (): Opened | undefined => opened;

export function closeFile(): void {
  opened = undefined;
}

/** Plans and lists go into this editor, until the function that is returned is called. */
export function openFilesIn(editor: Editor): () => void {
  activeEditor = editor;
  return () => {
    if (activeEditor === editor) activeEditor = undefined;
  };
}

/** Without its zero bytes, UTF-16 reads as UTF-8. */
const startOf = async (file: File): Promise<string> => (await file.slice(0, 400).text()).replaceAll('\0', '');

const isPlan = async (file: File): Promise<boolean> =>
  /\.(plan|waypoints|mission)$/i.test(file.name) ||
  /QGC\W+WPL|"fileType"\s*:\s*"Plan"/.test(await startOf(file));

const hasTimeColumn = async (file: File): Promise<boolean> =>
  /(?<![a-z])(t|time|timestamp|seconds)(?![a-z])/i.test(await startOf(file));

export async function openFile(file: File, kind: PoseListKind = 'waypoints'): Promise<void> {
  const editor = activeEditor;
  if (await isPlan(file)) {
    const { readPlan } = await import('@core/files/plan/read-plan');
    opened = { plan: readPlan(await bytesOf(file, LIMITS.planFileBytes), file.name), editor };
  } else if (/\.(jsonc?|ya?ml)$/i.test(file.name)) {
    navigate(`/scenarios/${await (await import('../library')).importScenario(file)}`);
  } else if (/\.sortie$/i.test(file.name)) {
    throw new InputError(`${file.name} is a batch. Add it with Import, under Batches.`);
  } else if (/\.ulg$/i.test(file.name) || (!editor && (await hasTimeColumn(file)))) {
    showLog(file, await editor?.reference());
  } else if (editor) {
    const list = { bytes: await bytesOf(file), fileName: file.name, kind, editor };
    if (!(await import('./take-list')).takePlainList(list)) opened = list;
  } else {
    throw new InputError(
      `${file.name} is neither a plan, a scenario nor a log. For a list of waypoints, first open a scenario in the editor.`,
    );
  }
}
