import { InputError } from '@core/input-error';
import type { Database } from 'better-sqlite3';

/** The stored result of a study, such as a sweep, a what-if, a counterfactual or a verification. */
export interface StudyDocument<Body> {
  id: number;
  kind: string;
  key: string | null;
  /** A document that belongs to a batch is deleted with it. */
  batchId: number | null;
  /** ISO 8601 */
  createdAt: string;
  updatedAt: string;
  body: Body;
}

export interface DocumentAddress {
  kind: string;
  key?: string;
  batchId?: number;
}

const SELECT = `SELECT id, kind, key, batch_id AS batchId, created_at AS createdAt, updated_at AS updatedAt, body
  FROM documents`;

export class DocumentStore {
  constructor(private readonly database: Database) {}

  /** Replaces the document with this kind, key and batch. Without a key it always adds one. */
  put<Body>({ kind, key, batchId }: DocumentAddress, body: Body): StudyDocument<Body> {
    const write = this.database.transaction(() => {
      const existing = key === undefined ? undefined : this.find({ kind, key, batchId });
      if (existing) return this.update(kind, existing.id, body);
      const now = new Date().toISOString();
      const { lastInsertRowid } = this.database
        .prepare(
          'INSERT INTO documents (kind, key, batch_id, created_at, updated_at, body) VALUES (?, ?, ?, ?, ?, ?)',
        )
        .run(kind, key ?? null, batchId ?? null, now, now, JSON.stringify(body));
      return this.get<Body>(kind, Number(lastInsertRowid));
    });
    return write.immediate();
  }

  update<Body>(kind: string, id: number, body: Body): StudyDocument<Body> {
    this.database
      .prepare('UPDATE documents SET body = ?, updated_at = ? WHERE kind = ? AND id = ?')
      .run(JSON.stringify(body), new Date().toISOString(), kind, id);
    return this.get(kind, id);
  }

  get<Body>(kind: string, id: number): StudyDocument<Body> {
    const [document] = this.select<Body>('kind = ? AND id = ?', kind, id);
    if (!document) throw new InputError(`There is no ${kind} ${id}.`);
    return document;
  }

  find<Body>({ kind, key, batchId }: DocumentAddress): StudyDocument<Body> | undefined {
    return this.select<Body>(
      'kind = ? AND key IS ? AND batch_id IS ?',
      kind,
      key ?? null,
      batchId ?? null,
    )[0];
  }

  /** Newest first. A key or a batch narrows the list. */
  list<Body>({ kind, key, batchId }: DocumentAddress): StudyDocument<Body>[] {
    return this.select(
      'kind = @kind AND (@key IS NULL OR key = @key) AND (@batchId IS NULL OR batch_id = @batchId)',
      {
        kind,
        key: key ?? null,
        batchId: batchId ?? null,
      },
    );
  }

  delete(kind: string, id: number): void {
    this.database.prepare('DELETE FROM documents WHERE kind = ? AND id = ?').run(kind, id);
  }

  private select<Body>(condition: string, ...parameters: unknown[]): StudyDocument<Body>[] {
    return this.database
      .prepare<unknown[], StudyDocument<string>>(`${SELECT} WHERE ${condition} ORDER BY id DESC`)
      .all(...parameters)
      .map((row) => ({ ...row, body: JSON.parse(row.body) }));
  }
}
