import type { SearchInfo } from '@main/service/api';
import { navigate } from '../../frame/router.svelte';
import { api } from '../../service/client';

export const adviceOn = async (batch: number): Promise<SearchInfo | undefined> =>
  (await api.searches.list()).find((search) => search.batch === batch);

/** Opens a batch's advice, and starts the search for it if there has been none. */
export async function openAdvice(batch: number): Promise<void> {
  if (!(await adviceOn(batch))) await api.searches.suggest({ batch });
  navigate(`/batches/${batch}/advice`);
}
