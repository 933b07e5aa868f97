import { href, navigate, router, setQuery } from '../../../frame/router.svelte';

export const LOG_FILES = '.ulg,.csv,.tsv,.txt';

let file = $state.raw<File>();

/** It lasts as long as the window, so that one log can be set beside run after run. */
export const openedLog = (): File | undefined => file;

/** Beside the run that is open or, from any other screen, beside a mission of this scenario. */
export function showLog(chosen: File, scenario = 'x500'): void {
  file = chosen;
  if (/^\/(mission|batches\/\d+\/runs\/\d+)$/.test(router.path)) setQuery({ log: 1 });
  else navigate(href('/mission', { scenario, log: 1 }));
}
