import type { Database, Statement } from 'better-sqlite3';

/** Compiles each statement once. Stopping a sweep runs the same few for each of its thousands of batches. */
export class StatementCache {
  private readonly statements = new Map<string, Statement>();

  constructor(private readonly database: Database) {}

  get<Row>(sql: string): Statement<unknown[], Row> {
    if (!this.statements.has(sql)) this.statements.set(sql, this.database.prepare(sql));
    return this.statements.get(sql) as Statement<unknown[], Row>;
  }
}
