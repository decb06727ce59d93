import { useSyncExternalStore } from 'react';
import { storedAtDesk } from '../session/store.ts';

/** Until somebody chooses, the system's setting decides. */
const theme = storedAtDesk<'dark' | 'light' | 'system'>('theme', 'system');

export function applyTheme() {
  document.documentElement.dataset.theme = theme.get();
}

const system = matchMedia('(prefers-color-scheme: dark)');

export type Theme = 'dark' | 'light';

function themeNow(): Theme {
  const chosen = theme.get();
  if (chosen !== 'system') return chosen;
  return system.matches ? 'dark' : 'light';
}

export function switchTheme() {
  theme.set(themeNow() === 'dark' ? 'light' : 'dark');
  applyTheme();
}

function onChange(listener: () => void) {
  const stop = theme.subscribe(listener);
  system.addEventListener('change', listener);
  return () => {
    stop();
    system.removeEventListener('change', listener);
  };
}

/** For what is drawn on a canvas, which the stylesheet cannot colour. */
export const useTheme = () => useSyncExternalStore(onChange, themeNow);
