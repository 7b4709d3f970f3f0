/** The build with its WebAssembly inside, which needs no file to be found in the page, the command or a test. */
declare module 'sql.js/dist/sql-wasm-inline.js' {
  export type SqlValue = bigint | number | string | Uint8Array | null;

  export interface Statement {
    step(): boolean;
    get(parameters: null, config: { useBigInt: true }): SqlValue[];
  }

  export interface Database {
    prepare(sql: string, parameters: SqlValue[]): Statement;
    /** Frees its statements too. */
    close(): void;
  }

  export default function initSqlJs(): Promise<{ Database: new (bytes: Uint8Array) => Database }>;
}
