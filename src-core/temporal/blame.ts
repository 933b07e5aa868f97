// Which part of a formula fails, and by how much, in words.
import type { Scope } from '../expressions/check';
import { namesIn } from '../expressions/expression';
import { unitOf, writeExpression } from '../expressions/write';
import { measured } from '../wording';
import type { Blame } from './clause';
import type { Node } from './lower';
import { marginOf } from './pointwise';
import type { Answer } from './questions';
import type { Segment } from './segment';
import { Fold, windowOf } from './windows';

const at = (time: number): string => `${time.toFixed(2)} s`;
const nearest = (blame: string): string => `At best, ${blame.replace(/^At/, 'at')}`;
const quoted = ({ source }: Node): string => (source ? `“${writeExpression(source)}”` : 'a part of it');

function valuesAt(nodes: readonly Node[], sample: number, segment: Segment): number[] {
  let found: number[] = [];
  segment.read([nodes], (columns) => (found = columns.map((column) => column[sample])));
  return found;
}

function comparisonText(node: Node, sample: number, segment: Segment, scope: Scope): string {
  const [value, ...sides] = valuesAt([node, ...node.operands], sample, segment);
  const when = `At ${at(segment.times[sample])}, ${quoted(node)}`;
  if (sides.some(Number.isNaN)) return `${when} has no value.`;
  if (!node.source || !Number.isFinite(value)) return `${when} is false.`;
  const readings = namesIn(node.source).flatMap((name) => {
    const known = scope.names.get(name);
    const reading = segment.columns[name]?.[sample] ?? segment.constantOf(name);
    return known?.type === 'number' ? `${name} = ${measured(reading, known.unit)}` : [];
  });
  const by = measured(Math.abs(marginOf(value)), unitOf(node.source, scope));
  return `${when} fails by ${by}${readings.length > 0 ? `, with ${readings.join(', ')}` : ''}.`;
}

export function blamer(scope: Scope): Blame {
  return function blame(node, sample, segment): string {
    const { times, length } = segment;
    const [first, second] = node.operands;
    const trusts = (of: Node, moment: number): boolean =>
      moment >= segment.trusted(of)[0] && moment < segment.trusted(of)[1];
    const whole = `At ${at(times[sample])}, ${quoted(node)} is false.`;
    if (node.kind === 'implies') return blame(second, sample, segment);
    if (node.kind === 'and' || node.kind === 'or') {
      const [a, b] = valuesAt(node.operands, sample, segment);
      return blame(a <= b === (node.kind === 'and') ? first : second, sample, segment);
    }
    if (node.kind === 'shift')
      return trusts(first, sample + node.by) ? blame(first, sample + node.by, segment) : whole;
    if (node.kind !== 'temporal') return comparisonText(node, sample, segment, scope);

    const [opens, closes] = windowOf(times, length, sample, node.bounds, node.past);
    const inSight = node.operands.every((operand) => trusts(operand, opens) && trusts(operand, closes));
    if (!inSight || !(node.bounds || segment.isWholeTrace) || (node.past && second)) return whole;
    const fold = new Fold(node.sign);
    segment.read([node.operands], (columns) =>
      fold.add(columns, node.past ? opens : sample, opens, closes + 1),
    );
    if (node.sign < 0) return blame(first, fold.bestAt, segment);
    if (fold.brokenAt >= 0) return blame(second, fold.brokenAt, segment);
    const never = `${quoted(first)} never holds from ${at(times[opens])} to ${at(times[closes])}.`;
    return fold.bestAt < 0 ? never : `${never} ${nearest(blame(first, fold.bestAt, segment))}`;
  };
}

/** The sentences for a broken requirement: where it first fails, and where it fails by most. */
export function describeBreach({ clause, mark }: NonNullable<Answer['breach']>): string {
  const { broken, decisive, sign, nodes } = clause;
  if (!broken) {
    const best = decisive?.blame ? ` ${nearest(decisive.blame)}` : '';
    return `${quoted(nodes[0])} has not held by ${at(mark.time)}, when its time runs out.${best}`;
  }
  if (sign > 0 || !decisive || decisive.blame === broken.blame) return broken.blame;
  const part = (text: string): string | undefined => /“.*?”/.exec(text)?.[0];
  const first = part(broken.blame) === part(decisive.blame) ? '' : `${broken.blame} `;
  return `${first}At worst, ${decisive.blame.replace(/^At/, 'at')}`;
}
