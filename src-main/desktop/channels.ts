export const CHANNELS = { request: 'sortie:request', event: 'sortie:event', menu: 'sortie:menu' } as const;
