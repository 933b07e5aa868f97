import { readExplicitModel } from '@core/verification/prism/read-explicit';

/** Reads files named m.tra, m.lab and so on, given by their endings, in chunks that split lines. */
export function readFiles(files: Record<string, string | Uint8Array | undefined>) {
  function open(ending: string) {
    if (files[ending] === undefined) return undefined;
    const bytes = Buffer.from(files[ending] as string);
    const chunks = Array.from({ length: Math.ceil(bytes.length / 7) }, (_, i) =>
      bytes.subarray(7 * i, 7 * i + 7),
    );
    return { name: `m${ending}`, chunks };
  }
  return readExplicitModel(open('.tra')!, open);
}

export const byEnding = (stem: string, files: { name: string; text: string }[]) =>
  Object.fromEntries(files.map(({ name, text }) => [name.slice(stem.length), text]));

/** From state 1, `dash` arrives (2) or crashes (3) at once. `detour` goes by state 0, where it may have to wait. */
export const COURIER = {
  '.tra': `# Transitions (MDP)
4 4 6
0 0 0 0.5 wait
0 0 2 0.5 wait
1 0 2 0.75 dash
1 0 3 0.25 dash
1 1 0 1 detour
2 0 2 1
`,
  '.lab': '0="init" 1="deadlock" 2="arrived" 3="crashed"\n1: 0\n2: 2\n3: 3\n',
  '.sta': '(x,flying)\n0:(-1,true)\n1:(0,true)\n2:(5,false)\n3:(2,false)\n',
  '1.srew': '# Reward structure "time"\n# State rewards\n4 2\n0 1\n1 1\n',
  '1.trew': '# Reward structure "time"\n# Transition rewards\n4 4 1\n1 1 0 10\n',
  '2.trew': '# Reward structure "fuel"\n4 4 2\n1 0 2 4\n1 0 3 4\n',
};
