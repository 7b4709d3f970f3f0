import { MEANINGS, type ValueMeaning } from '../../../forest/answers';
import { spaced } from '../../../forest/words';
import { textOf } from '../../grid/grid';
import { placesNamed } from '../../table/columns';
import type { Row } from '../../table/data-rows';
import type { StandTable } from '../stand-columns';
import { speciesOf, type Species } from './species';

const MOST_VALUES = 30;

/** Case, accents and punctuation do not count. */
export const keyOfValue = (text: string): string => spaced(text) || text;

/** What the user has said that the values of some columns mean. */
export class Meanings {
  private readonly byPlace = new Map<number, Map<string, string>>();

  constructor(private readonly table: StandTable) {
    const { when = [], recalled } = table.options;
    for (const said of when) {
      const isOld = recalled?.when?.includes(said);
      for (const place of isOld ? placesNamed(table.headers, said.column) : table.placesOf(said.column)) {
        const meanings = this.byPlace.get(place) ?? new Map<string, string>();
        this.byPlace.set(place, meanings.set(keyOfValue(said.value), said.meaning));
        table.used.add(place);
        if (!isOld) this.checkPresent(said, place);
      }
    }
  }

  /** A slip in a value would leave its stands to be felled. */
  private checkPresent({ value }: ValueMeaning, place: number): void {
    const { table } = this;
    const texts = [...new Set(table.rows.map(({ cells }) => textOf(cells[place])))];
    if (texts.some((text) => keyOfValue(text) === keyOfValue(value))) return;
    const found = texts.filter(Boolean).slice(0, MOST_VALUES);
    table.faults.push({ code: 'unknownValue', file: table.grid.file, column: table.nameOf(place), value, found });
  }

  get places(): number[] {
    return [...this.byPlace.keys()];
  }

  of(place: number, value: string): string | undefined {
    return this.byPlace.get(place)?.get(keyOfValue(value));
  }

  /** Each meaning that a row has, with the cell that gives it. */
  inRow({ cells }: Row): { meaning: string; value: string; place: number }[] {
    return this.byPlace.size === 0
      ? []
      : this.places.flatMap((place) => {
          const value = textOf(cells[place]);
          const meaning = this.of(place, value);
          return meaning === undefined ? [] : [{ meaning, value, place }];
        });
  }

  /** What is said of a stand on any of its rows holds for it, but a species' name speaks for its own row alone. */
  find(meaning: 'plan' | 'no-cut' | 'leave-out', main: Row, rows: readonly Row[]) {
    if (this.byPlace.size === 0) return undefined;
    const { species } = this.table.header.places;
    const others = rows.flatMap((row) => this.inRow(row)).filter(({ place }) => place !== species);
    return [...this.inRow(main), ...others].find((one) => one.meaning === meaning);
  }

  /** The species that a row is said to be, and a name for it. */
  speciesIn(row: Row): { species: Species; name: string } | undefined {
    const isOwnWord = (meaning: string) => (MEANINGS as readonly string[]).includes(meaning);
    const said = this.inRow(row).find(({ meaning }) => !isOwnWord(meaning) || /pine$|species$/.test(meaning));
    if (!said) return undefined;
    const { meaning, value } = said;
    if (isOwnWord(meaning)) return { species: meaning === 'stone-pine' ? 'stonePine' : 'other', name: value };
    return { species: speciesOf(meaning) === 'stonePine' ? 'stonePine' : 'other', name: meaning };
  }
}
