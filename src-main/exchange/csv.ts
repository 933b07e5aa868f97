/** Text cells are Sortie's own names, never a user's, so none needs quotes or could be taken for a formula. */
export type CsvCell = string | number | boolean | null | undefined;

export interface CsvColumn<Row> {
  header: string;
  cell(row: Row): CsvCell;
}

/** Units are spelt in ASCII, which every spreadsheet reads without a byte-order mark. */
export function column<Row>(name: string, unit: string, cell: (row: Row) => CsvCell): CsvColumn<Row> {
  const spelt = unit
    .replace('°', 'deg')
    .replace('²', '^2')
    .replace('·', '*')
    .replace('³', '^3')
    .replace('Ω', 'ohm');
  return { header: unit ? `${name} (${spelt})` : name, cell };
}

export function csvHeader<Row>(columns: CsvColumn<Row>[]): string {
  return `${columns.map(({ header }) => header).join(',')}\n`;
}

export function csvLines<Row>(columns: CsvColumn<Row>[], rows: Row[]): string {
  return rows.map((row) => `${columns.map(({ cell }) => cell(row)).join(',')}\n`).join('');
}

/** To the microsecond, which drops the binary noise from a count of steps times the time step. */
export const tidySeconds = (seconds: number): number => Math.round(seconds * 1e6) / 1e6;
