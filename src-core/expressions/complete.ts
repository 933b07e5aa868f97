import type { Scope } from './check';
import { FUNCTIONS } from './expression';

export interface Completion {
  text: string;
  /** Its unit and its help. */
  detail: string;
}

const WORDS: Completion[] = [
  ...FUNCTIONS.map((name) => ({ text: `${name}(`, detail: 'A function.' })),
  { text: 'mode is ', detail: 'Whether the vehicle is in a mode.' },
  ...['not ', 'true', 'false'].map((text) => ({ text, detail: '' })),
];
const CONNECTIVES: Completion[] = ['and ', 'or ', 'implies '].map((text) => ({ text, detail: '' }));

const explained = (details: Record<string, string>): Completion[] =>
  Object.entries(details).map(([text, detail]) => ({ text, detail }));
const TEMPORAL_WORDS = explained({
  'always ': 'From now on. always[0,5] is for the next 5 s.',
  'eventually ': 'Now or later. eventually[0,5] is within 5 s.',
  'historically ': 'At all times so far.',
  'once ': 'At some time so far.',
  'rise(': 'It has just become true.',
  'fall(': 'It has just become false.',
  'next ': 'One sample later.',
  'prev ': 'One sample earlier.',
});
const TEMPORAL_CONNECTIVES = explained({
  'until ': 'The second comes true, and the first holds until then.',
  'unless ': 'As until, but the second need never come true.',
  'since ': 'The second has been true, and the first has held since.',
  'iff ': 'Both or neither.',
  'xor ': 'One but not both.',
});
const AFTER_OPERATOR =
  /\b(and|or|not|implies|always|eventually|historically|once|next|prev|until|unless|since|iff|xor)\s*$/;

/** What may stand for the word that ends at `caret`, best first. Choosing one replaces the text from `start`. */
export function completionsAt(
  text: string,
  caret: number,
  scope: Scope,
  temporal = false,
): { start: number; options: Completion[] } {
  const before = text.slice(0, caret);
  const [, mode] = /\bis\s+(?:not\s+)?([\w-]*)$/.exec(before) ?? [];
  const word = mode ?? (/[\w.]*$/.exec(before) as RegExpExecArray)[0];
  const start = caret - word.length;
  const followsValue =
    /[\w)]\s*$/.test(before.slice(0, start)) && !AFTER_OPERATOR.test(before.slice(0, start));
  const names = [...scope.names].map(([name, { unit, help }]) => ({
    text: name,
    detail: unit ? `${unit}. ${help}` : help,
  }));
  const all =
    mode !== undefined
      ? scope.modes.map((name) => ({ text: name, detail: '' }))
      : followsValue
        ? [...CONNECTIVES, ...(temporal ? TEMPORAL_CONNECTIVES : [])]
        : [...(temporal ? TEMPORAL_WORDS : []), ...names, ...WORDS];
  const placeIn = (option: Completion): number => option.text.toLowerCase().indexOf(word.toLowerCase());
  const options = /^[\d.]/.test(word) ? [] : all.filter((option) => placeIn(option) >= 0);
  return { start, options: options.sort((a, b) => Math.sign(placeIn(a)) - Math.sign(placeIn(b))) };
}
