import { href, parseHash, type QueryValues } from './addresses';

export { href };

// Each history entry is numbered, because the History API does not say whether Back or Forward leads anywhere.
const FURTHEST_KEY = 'sortie.history';
let hash = $state(location.hash);
let position = $state(-1);
let furthest = $state(Number(sessionStorage.getItem(FURTHEST_KEY)));
const address = $derived(parseHash(hash));
const path = $derived(address.path);

function followLocation(): void {
  if (typeof history.state === 'number') {
    position = history.state;
  } else {
    furthest = ++position;
    history.replaceState(position, '');
    sessionStorage.setItem(FURTHEST_KEY, String(furthest));
  }
  hash = location.hash;
}
followLocation();
addEventListener('hashchange', followLocation);

export const router = {
  get path(): string {
    return path;
  },
  get query(): URLSearchParams {
    return address.query;
  },
  /** The place of this visit in the history. */
  get position(): number {
    return position;
  },
  get canGoBack(): boolean {
    return position > 0;
  },
  get canGoForward(): boolean {
    return position < furthest;
  },
};

/** Goes to `/path` or `#/path`. With `replace`, Back skips the present address. */
export function navigate(target: string, { replace = false } = {}): void {
  const next = target.startsWith('#') ? target : `#${target}`;
  if (replace) history.replaceState(position, '', next);
  else location.hash = next;
  followLocation();
}

/** Keeps a screen's settings in its address, so that Back returns to them. Null removes one. */
export function setQuery(changes: QueryValues): void {
  navigate(href(path, { ...Object.fromEntries(address.query), ...changes }), { replace: true });
}

export function goBack(): void {
  if (router.canGoBack) history.back();
}

export function goForward(): void {
  history.forward();
}
