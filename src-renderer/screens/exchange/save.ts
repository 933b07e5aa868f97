import type { ExportRequest } from '@main/exchange/transfers';
import { attempt, toast } from '../../frame/feedback.svelte';
import { isDesktop, saveExport } from '../../service/client';

export interface ExportChoice {
  title: string;
  detail: string;
  request: ExportRequest;
}

/** Saves an export and says how it went. A browser reports on its own downloads. */
export async function save({ title, request }: Omit<ExportChoice, 'detail'>): Promise<void> {
  const saved = await attempt(() => saveExport(request));
  if (saved && isDesktop) toast(`${title} saved.`);
}
