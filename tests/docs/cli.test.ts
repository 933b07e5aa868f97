import { createProgram } from '@main/cli/program';
import type { Command } from 'commander';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const page = readFileSync('docs/cli.md', 'utf8');
const program = createProgram();

const descendants = (command: Command): Command[] =>
  command.commands.flatMap((child) => [child, ...descendants(child)]);
const nameOf = (command: Command): string =>
  command.parent === program ? command.name() : `${nameOf(command.parent!)} ${command.name()}`;

const commands = descendants(program);
const flags = new Set([program, ...commands].flatMap(({ options }) => options.map(({ long }) => long)));

test('the page has a row for every command', () => {
  const missing = commands.map(nameOf).filter((name) => !new RegExp(`^\\| \`${name}[ \`]`, 'm').test(page));
  expect(missing).toEqual([]);
});

test('the page names every flag, and no other', () => {
  const named = new Set(page.match(/(?<![\w-])--[a-z][a-z-]*/g));
  expect([...named].sort()).toEqual([...flags, '--help'].sort());
});
