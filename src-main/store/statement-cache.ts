import type { Database, Statement } from 'better-sqlite3';

/** Compiles each statement once. That saves time, and native memory that only a full garbage collection frees. */
export class StatementCache {
  private readonly statements = new Map<string, Statement>();

  constructor(private readonly database: Database) {}

  get<Row>(sql: string): Statement<unknown[], Row> {
    if (!this.statements.has(sql)) this.statements.set(sql, this.database.prepare(sql));
    return this.statements.get(sql) as Statement<unknown[], Row>;
  }
}
