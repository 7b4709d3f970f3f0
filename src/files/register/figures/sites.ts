import type { Fault } from '../../../forest/faults';
import { median } from '../../../forest/median';
import { siteIndexFromHeight } from '../../../growth/equations';
import { SITE_INDEX_M } from '../../../growth/site-index';
import type { Row } from '../../table/data-rows';
import type { StandTable } from '../stand-columns';

/** No stone pine is this tall, so a column that typically says so holds something else than site indexes. */
const NO_SITE_INDEX_M = 40;

/** Reads each stand's site. With the built-in growth model, a dominant height may stand in for it. */
export class SiteReader {
  private fromHeight = 0;
  private readonly typicalM: number;

  constructor(
    private readonly table: StandTable,
    private readonly builtIn: boolean,
  ) {
    const figures = table.rows
      .map((row) => Number(table.text(row, 'site').replace(',', '.')))
      .filter((value) => value > 0);
    this.typicalM = builtIn ? median(figures) : NaN;
  }

  read(row: Row, stand: string, age: number | null, heightM: number | null): string | Fault {
    const text = this.table.text(row, 'site');
    if (this.builtIn && text === '' && heightM !== null) {
      this.fromHeight++;
      return age === null
        ? ''
        : siteIndexFromHeight(age, heightM)
            .toFixed(1)
            .replace(/(?<=\d\d)\.0$/, '');
    }
    if (text === '') return { code: 'emptyCell' };
    const siteIndexM = Number(text.replace(',', '.'));
    if (this.typicalM > NO_SITE_INDEX_M && siteIndexM > NO_SITE_INDEX_M && this.table.rows.length > 1)
      return { code: 'siteIndexOutOfRange', stand, siteIndexM };
    // Alone, 9 would be taken for a class. Among site indexes it is a poor site.
    return this.typicalM >= SITE_INDEX_M.min && /^[6-9]$/.test(text) ? `${text} m` : text;
  }

  addNotes(): void {
    const { table, fromHeight: count } = this;
    if (count > 0) table.notes.push({ code: 'sitesFromHeight', file: table.grid.file, count });
  }
}
