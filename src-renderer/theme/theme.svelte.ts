import { type Ink, INKS } from '@core/drawing/colours';
import { MediaQuery } from 'svelte/reactivity';

export type ThemeChoice = 'light' | 'dark' | 'system';

const STORAGE_KEY = 'sortie.theme';
const systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');
const stored = localStorage.getItem(STORAGE_KEY);
let choice = $state<ThemeChoice>(stored === 'light' || stored === 'dark' ? stored : 'system');

export const theme = {
  get choice(): ThemeChoice {
    return choice;
  },
  set choice(value: ThemeChoice) {
    choice = value;
    localStorage.setItem(STORAGE_KEY, value);
  },
  get name(): 'light' | 'dark' {
    if (choice !== 'system') return choice;
    return systemIsDark.current ? 'dark' : 'light';
  },
  /** For canvases and exported drawings, which cannot read CSS variables. */
  get ink(): Ink {
    return INKS[this.name];
  },
};
