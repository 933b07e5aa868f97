export type QueryValues = Record<string, string | number | boolean | null | undefined>;

/** A link within the app. Null, undefined and empty values are left out. */
export function href(path: string, values: QueryValues = {}): string {
  const given = Object.entries(values).filter(([, value]) => (value ?? '') !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return `#${path}${query && '?'}${query.replaceAll('%2C', ',')}`;
}

export function parseHash(hash: string): { path: string; query: URLSearchParams } {
  const [path, ...query] = hash.replace(/^#/, '').split('?');
  return { path: path || '/', query: new URLSearchParams(query.join('?')) };
}

const partsOf = (path: string): string[] => path.split('/').filter(Boolean);

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function matchPath(pattern: string, path: string): Record<string, string> | undefined {
  const wanted = partsOf(pattern);
  const given = partsOf(path);
  if (given.length === wanted.length - 1 && pattern.endsWith('?')) wanted.pop();
  if (given.length !== wanted.length) return undefined;
  const params: Record<string, string> = {};
  for (const [i, part] of wanted.entries()) {
    if (part.startsWith(':')) params[part.replace(/^:|\?$/g, '')] = decoded(given[i]);
    else if (part !== given[i]) return undefined;
  }
  return params;
}

/** The route for a path. Of several that match, the one with the fewest parameters wins. */
export function matchRoute<R extends { path: string }>(
  routes: readonly R[],
  path: string,
): { route: R; params: Record<string, string> } | undefined {
  return routes
    .flatMap((route) => {
      const params = matchPath(route.path, path);
      return params ? [{ route, params }] : [];
    })
    .sort((a, b) => Object.keys(a.params).length - Object.keys(b.params).length)[0];
}
