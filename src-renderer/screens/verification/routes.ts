import ShieldCheck from '@lucide/svelte/icons/shield-check';
import type { ScreenRoutes } from '../../frame/route-types';

export default {
  routes: [
    { path: '/verification', title: 'Verification', load: () => import('./Verifications.svelte') },
    { path: '/verification/:id', title: 'Verification', load: () => import('./VerificationScreen.svelte') },
  ],
  sidebar: { label: 'Verification', path: '/verification', icon: ShieldCheck, order: 60 },
} satisfies ScreenRoutes;
