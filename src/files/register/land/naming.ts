import type { Row } from '../../table/data-rows';
import type { StandTable } from '../stand-columns';
import type { Meanings } from './meanings';
import type { MixColumns } from './share-columns';
import { mixIn, speciesIn, speciesNameIn, type Share, type Species } from './species';

/** `name` is as the register has it, and empty for none. */
export interface Named {
  readonly species: Species;
  readonly name: string;
}

/** Tells which species a row is of, by its cells and by what the user has said of them. */
export class SpeciesNamer {
  private readonly said: ReadonlyMap<string, Species>;
  private readonly mixes: ReadonlyMap<string, Share[] | undefined>;
  private readonly known: ReadonlyMap<string, Species>;

  constructor(
    private readonly table: StandTable,
    private readonly meanings: Meanings,
    readonly columns: MixColumns | undefined,
  ) {
    this.said = new Map(Object.entries(table.options.species ?? {}).map(([name, is]) => [name.toLowerCase(), is]));
    this.mixes = new Map([...new Set(table.rows.map((row) => this.written(row)))].map((text) => [text, mixIn(text)]));
    const mains = [...this.mixes].map(([text, mix]) => mix?.[0].name ?? text);
    const lesser = new Set(table.rows.flatMap((row) => this.sharesIn(row)?.map(({ name }) => name) ?? []));
    this.known = new Map([...speciesIn([...mains, ...lesser]), ...speciesIn(mains)]);
  }

  private written(row: Row): string {
    return this.columns?.sharesIn(row).at(0)?.name ?? speciesNameIn(this.table, row);
  }

  /** Undefined unless the row states the shares of several species. */
  sharesIn(row: Row): Share[] | undefined {
    const inColumns = this.columns?.sharesIn(row) ?? [];
    const shares = inColumns.length > 0 ? inColumns : this.mixes.get(this.written(row));
    return shares && shares.length > 1 && !this.meanings.speciesIn(row) ? shares : undefined;
  }

  /** Of one of the names in a row. */
  named(row: Row, name: string): Named {
    const found = this.known.get(name) ?? 'unknown';
    // Beside a column for stone pine, any other is another species.
    const isOther = found === 'unknown' && this.columns?.sharesIn(row).length && !this.table.has('species');
    return { name, species: this.said.get(name.toLowerCase()) ?? (isOther ? 'other' : found) };
  }

  mainOf(row: Row): Named {
    const text = this.written(row);
    const { name, species } = this.named(row, this.mixes.get(text)?.[0].name ?? text);
    return this.meanings.speciesIn(row) ?? { name, species: this.said.get(text.toLowerCase()) ?? species };
  }
}
