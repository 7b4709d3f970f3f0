import { shortestTreeKm, type Centres } from '../../forest/centres';
import type { Stand } from '../../forest/forest';
import { randomNumbers } from '../search/random';
import type { Task } from './tasks';

/** Trees are remembered by the sum of a random key for each of their stands, since most moves are taken back. */
const REMEMBERED = 2 ** 15;
const KEY_RANGE = 2 ** 40;

/** The stands that each year visits, and two measures of how far apart they lie. */
export class Travel {
  /** `trees` is travel itself. `hubs` is each visit's distance from the middle of its year, which is far quicker. */
  measure: 'trees' | 'hubs' = 'trees';
  /** By task: its stand's place among those with work and a polygon, or −1. */
  private readonly placeOf: Int32Array;
  private readonly east: number[] = [];
  private readonly north: number[] = [];
  private readonly keys: number[];
  /** By year and place: how many tasks visit it, and where it stands in the year's list. */
  private readonly visits: Uint16Array;
  private readonly slots: Int32Array;
  private readonly years: { readonly places: number[]; key: number; hubEast: number; hubNorth: number }[];
  private hubsKm = 0;
  private readonly knownKeys = new Float64Array(REMEMBERED);
  private readonly knownKm = new Float64Array(REMEMBERED);
  private readonly scratch: readonly [Float64Array, Float64Array, Float64Array];
  private readonly isMapped: boolean;

  /** Without `centres`, all that is known is that a mixed stand's parts lie together. Each further visit to one is then a km. */
  constructor(centres: Centres | undefined, stands: readonly Stand[], tasks: readonly Task[], yearCount: number) {
    const places = new Map<number | string | undefined, number>();
    this.isMapped = centres !== undefined;
    this.placeOf = Int32Array.from(tasks, ({ job: { standIndex } }) => {
      const { partOf } = stands[standIndex];
      const [key, centre] = centres ? [standIndex, centres[standIndex]] : [partOf, partOf ? [0, 0] : null];
      if (centre && !places.has(key)) {
        places.set(key, places.size);
        this.east.push(centre[0]);
        this.north.push(centre[1]);
      }
      return places.get(key) ?? -1;
    });
    const random = randomNumbers(2);
    this.keys = this.east.map(() => Math.floor(KEY_RANGE * random()) + Math.floor(REMEMBERED * random()));
    this.visits = new Uint16Array(yearCount * places.size);
    this.slots = new Int32Array(this.visits.length);
    this.years = Array.from({ length: yearCount }, () => ({ places: [], key: 0, hubEast: 0, hubNorth: 0 }));
    this.scratch = [new Float64Array(places.size), new Float64Array(places.size), new Float64Array(places.size)];
  }

  get visitCount(): number {
    return this.years.reduce((sum, { places }) => sum + places.length, 0);
  }

  private fromHub(place: number, { hubEast, hubNorth }: Travel['years'][number]): number {
    const across = this.east[place] - hubEast;
    const up = this.north[place] - hubNorth;
    return Math.sqrt(across * across + up * up);
  }

  /** `sign` is 1 for a task that comes to this year, and −1 for one that leaves it. */
  visit(task: number, time: number, sign: number): void {
    const place = this.placeOf[task];
    const first = time * this.keys.length;
    if (place < 0 || (this.visits[first + place] += sign) !== (sign > 0 ? 1 : 0)) return;
    const year = this.years[time];
    const { places } = year;
    year.key += sign * this.keys[place];
    if (this.measure === 'hubs') this.hubsKm += sign * this.fromHub(place, year);
    if (sign > 0) this.slots[first + place] = places.push(place) - 1;
    else {
      const last = places.pop() ?? place;
      if (last !== place) places[(this.slots[first + last] = this.slots[first + place])] = last;
    }
  }

  private treeKm({ places, key }: Travel['years'][number]): number {
    const slot = key % REMEMBERED;
    if (this.knownKeys[slot] === key) return this.knownKm[slot];
    const { scratch } = this;
    for (let at = 0; at < places.length; at++) {
      scratch[0][at] = this.east[places[at]];
      scratch[1][at] = this.north[places[at]];
    }
    this.knownKeys[slot] = key;
    return (this.knownKm[slot] = shortestTreeKm(scratch[0], scratch[1], scratch[2], places.length));
  }

  km(): number {
    if (!this.isMapped) return Math.max(0, this.visitCount - this.keys.length);
    if (this.measure === 'hubs') return this.hubsKm;
    let sum = 0;
    for (let time = 0; time < this.years.length; time++) sum += this.treeKm(this.years[time]);
    return sum;
  }

  /** Measures by hubs from now on, each in the middle of its year's present visits. */
  placeHubs(): void {
    [this.measure, this.hubsKm] = ['hubs', 0];
    for (const year of this.years) {
      const { places } = year;
      if (places.length === 0) continue;
      year.hubEast = places.reduce((sum, place) => sum + this.east[place], 0) / places.length;
      year.hubNorth = places.reduce((sum, place) => sum + this.north[place], 0) / places.length;
      for (const place of places) this.hubsKm += this.fromHub(place, year);
    }
  }
}
