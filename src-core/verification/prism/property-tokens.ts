import { InputError } from '../../input-error';

export interface Token {
  kind: 'number' | 'word' | 'label' | 'symbol' | 'end';
  /** As typed; a label keeps its quotes. */
  text: string;
  offset: number;
}

/** Bounds the depth of the parser's recursion. */
const MOST_TOKENS = 2000;
const TOKEN = /\/\/.*|(\d*\.?\d+(?:e[+-]?\d+)?)|([a-z_]\w*)|("[^"]*")|<=>|=>|<=|>=|!=|\S/gi;

/** A cursor over a property, whose errors point at the place in it. */
export class Tokens {
  private readonly tokens: Token[] = [];
  private position = 0;

  constructor(private readonly source: string) {
    for (const { 0: text, 1: number, 2: word, 3: label, index: offset } of source.matchAll(TOKEN)) {
      if (text.startsWith('//')) continue;
      this.tokens.push({
        kind: number ? 'number' : word ? 'word' : label ? 'label' : 'symbol',
        text,
        offset,
      });
    }
    if (this.tokens.length > MOST_TOKENS)
      throw new InputError(`A property may have ${MOST_TOKENS} tokens at most.`);
    this.tokens.push({ kind: 'end', text: '', offset: source.length });
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  take(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Takes the next token if it is one of these, and returns its text. */
  accept<Text extends string>(...texts: Text[]): Text | undefined {
    const found = texts.find((text) => text === this.peek().text);
    if (found !== undefined) this.position++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.unexpected(text);
  }

  unexpected(wanted: string): never {
    const { kind, text } = this.peek();
    if (text === '"') this.fail('This quotation mark is never closed.');
    if (/^['‘’“”]$/.test(text)) this.fail('Write a label in straight double quotes, as in "goal".');
    return this.fail(`Expected ${wanted}, but ${kind === 'end' ? 'the property ends' : `found ${text}`}.`);
  }

  fail(cause: string, { offset }: Token = this.peek()): never {
    throw new InputError(`${cause}\n  ${this.source.replace(/\s/g, ' ')}\n  ${' '.repeat(offset)}^`);
  }
}
