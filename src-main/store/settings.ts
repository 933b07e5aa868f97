import type { Database } from 'better-sqlite3';

export interface Setting {
  key: string;
  value: unknown;
}

/** Small things that should outlast a restart, such as the theme and an editor's draft. */
export class SettingStore {
  constructor(private readonly database: Database) {}

  /** Null if it is not set. */
  get(key: string): unknown {
    const value = this.database
      .prepare<[string], string>('SELECT value FROM settings WHERE key = ?')
      .pluck()
      .get(key);
    return JSON.parse(value ?? 'null');
  }

  list(prefix: string): Setting[] {
    return this.database
      .prepare<[string], { key: string; value: string }>(
        'SELECT key, value FROM settings WHERE instr(key, ?) = 1 ORDER BY key',
      )
      .all(prefix)
      .map(({ key, value }) => ({ key, value: JSON.parse(value) }));
  }

  set(key: string, value: unknown): void {
    this.database.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(key, JSON.stringify(value));
  }

  delete(key: string): void {
    this.database.prepare('DELETE FROM settings WHERE key = ?').run(key);
  }
}
