import type { Database } from 'better-sqlite3';
import { addHazardsToRuns } from './add-hazards';

/** SQL, or code. It runs in a transaction with foreign keys off, so that it can rebuild a table. */
export type Migration = string | ((database: Database) => void);

/**
 * What takes a database from each format version to the next; the first makes version 1 from nothing.
 * A released entry never changes. Each new one comes with a fixture in tests/fixtures.
 */
export const MIGRATIONS: readonly Migration[] = [
  `
  CREATE TABLE batches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    -- 'hidden' while it is being imported or deleted.
    status TEXT NOT NULL,
    -- Names the lock file of the process that has the batch in hand.
    owner TEXT,
    -- The status that another process asks the owner to stop in.
    stop_request TEXT,
    error TEXT,
    created_at TEXT NOT NULL,
    scenario_name TEXT NOT NULL,
    weighted INTEGER NOT NULL,
    seed INTEGER NOT NULL,
    model_version INTEGER NOT NULL,
    workers INTEGER NOT NULL,
    -- Host and port only.
    redis_host TEXT,
    sweep_id INTEGER,
    sweep_point INTEGER,
    stopping TEXT,
    requested_runs INTEGER NOT NULL,
    runs INTEGER NOT NULL DEFAULT 0,
    flight_seconds REAL NOT NULL DEFAULT 0,
    digest TEXT NOT NULL,
    success TEXT
  ) STRICT;
  CREATE INDEX batches_by_sweep ON batches (sweep_id, sweep_point);
  CREATE INDEX batches_by_owner ON batches (owner, status, stop_request) WHERE owner IS NOT NULL;

  -- Kept apart, so that listing batches reads none of it.
  CREATE TABLE batch_scenarios (
    batch_id INTEGER PRIMARY KEY REFERENCES batches ON DELETE CASCADE,
    scenario TEXT NOT NULL
  ) STRICT;

  CREATE TABLE batch_tallies (
    batch_id INTEGER PRIMARY KEY REFERENCES batches ON DELETE CASCADE,
    -- Deflated JSON.
    tally BLOB NOT NULL
  ) STRICT;

  -- Consecutive runs, as they were committed together. A page of runs scans the keys and reads few results.
  CREATE TABLE run_blocks (
    batch_id INTEGER NOT NULL REFERENCES batches ON DELETE CASCADE,
    first_index INTEGER NOT NULL,
    keys BLOB NOT NULL,
    results BLOB NOT NULL,
    UNIQUE (batch_id, first_index)
  ) STRICT;

  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    base_preset TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    scenario TEXT NOT NULL
  ) STRICT;

  CREATE TABLE documents (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    key TEXT,
    batch_id INTEGER REFERENCES batches ON DELETE CASCADE,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX documents_by_key ON documents (kind, key);
  CREATE INDEX documents_by_batch ON documents (batch_id);

  CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
  `,
  addHazardsToRuns,
  `
  -- How each run of a block fared against the batch's requirements. A new assessment is written beside the old.
  CREATE TABLE run_judgements (
    batch_id INTEGER NOT NULL,
    first_index INTEGER NOT NULL,
    -- A hash of the formulas.
    edition TEXT NOT NULL,
    judgements BLOB NOT NULL,
    UNIQUE (batch_id, first_index, edition),
    FOREIGN KEY (batch_id, first_index) REFERENCES run_blocks (batch_id, first_index) ON DELETE CASCADE
  ) STRICT;
  `,
  `
  CREATE TABLE searches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    -- The batch that it gives advice on.
    batch_id INTEGER REFERENCES batches ON DELETE CASCADE,
    created_at TEXT NOT NULL,
    model_version INTEGER NOT NULL,
    status TEXT NOT NULL,
    owner TEXT,
    stop_requested INTEGER NOT NULL DEFAULT 0,
    error TEXT,
    redis_host TEXT,
    -- The rest is JSON.
    progress TEXT NOT NULL,
    request TEXT NOT NULL,
    result TEXT
  ) STRICT;
  CREATE INDEX searches_by_batch ON searches (batch_id);

  -- What an unfinished search has flown.
  CREATE TABLE search_runs (
    search_id INTEGER NOT NULL REFERENCES searches ON DELETE CASCADE,
    -- A hash of the scenario, the seed and the indices.
    flights TEXT NOT NULL,
    records BLOB NOT NULL,
    UNIQUE (search_id, flights)
  ) STRICT;
  `,
];
