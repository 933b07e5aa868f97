import { resolve } from 'node:path';

/** Import aliases shared by the build and the tests. tsconfig.json repeats them for the type checkers. */
export const alias = { '@core': resolve('src-core'), '@main': resolve('src-main') };
