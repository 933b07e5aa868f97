import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { href, matchRoute, parseHash } from '../../../src-renderer/frame/addresses';

describe('an address', () => {
  const routes = [
    '/',
    '/batches',
    '/batches/:id/:tab?',
    '/batches/:id/:tab/:cause',
    '/batches/:id/runs/:index',
  ].map((path) => ({ path }));
  const match = (path) => {
    const found = matchRoute(routes, path);
    return found && [found.route.path, found.params];
  };

  it('goes to the route that names most of it', () => {
    expect(match('/batches/3/runs/7')).toEqual(['/batches/:id/runs/:index', { id: '3', index: '7' }]);
    expect(match('/batches/3/causes/time-limit')).toEqual([
      '/batches/:id/:tab/:cause',
      { id: '3', tab: 'causes', cause: 'time-limit' },
    ]);
  });

  it('may leave out an optional last part', () => {
    expect(match('/batches/3')).toEqual(['/batches/:id/:tab?', { id: '3' }]);
    expect(match('/batches/')).toEqual(['/batches', {}]);
  });

  it('matches nothing when it is unknown, and survives a broken escape', () => {
    expect(match('/nowhere')).toBeUndefined();
    expect(match('/batches/%E0')).toEqual(['/batches/:id/:tab?', { id: '%E0' }]);
  });

  it('carries any text in its query, and leaves out what is empty', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (search) => {
        const { path, query } = parseHash(href('/batches', { search, page: null, sort: '', seed: 0 }));
        expect([path, ...query]).toEqual(['/batches', ['search', search], ['seed', '0']]);
      }),
      { seed: 1 },
    );
  });
});
