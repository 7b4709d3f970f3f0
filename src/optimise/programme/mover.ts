import { randomNumbers } from '../search/random';
import type { Board } from './board';
import type { Option } from './tasks';

/** The share of moves that take no partner, and of the others in which the two change places. */
const LONE_MOVES = 0.3;
const EXACT_SWAPS = 0.7;
const PARTNER_TRIES = 6;

/** Tries random moves on a board. None puts a piece's jobs out of order, or makes an opening too large. */
export class Mover {
  readonly random = randomNumbers(1);
  /** The tasks that have a choice. */
  readonly free: number[];
  /** Cuts that a fixed one has left without room. No move adds to them. */
  private crowded: number[];

  constructor(private readonly board: Board) {
    const { tasks } = board;
    this.free = [...tasks.keys()].filter((task) => tasks[task].options.length > 1);
    this.crowded = [...tasks.keys()].filter((task) => !board.hasRoom(task));
  }

  get isCrowded(): boolean {
    return this.crowded.length > 0;
  }

  /** For a programme that is known to be sound. */
  returnTo(chosen: readonly Option[]): void {
    chosen.forEach((option, task) => this.board.move(task, option));
    this.crowded = [];
  }

  private anyOf<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  /** A task of the year that another is going to, or −1. */
  private partnerIn(time: number): number {
    for (let tries = this.random() < LONE_MOVES ? 0 : PARTNER_TRIES; tries > 0; tries--) {
      const task = this.anyOf(this.free);
      if (this.board.chosen[task].time === time) return task;
    }
    return -1;
  }

  /** Moves one task or two. `room` says, from the loads alone, how large a shortfall the move could bear. */
  step(room: () => number): boolean {
    const { board } = this;
    const task = this.anyOf(this.free);
    const to = this.anyOf(board.tasks[task].options);
    if (to === board.chosen[task]) return false;
    const other = this.partnerIn(to.time);
    const from = board.shift(task, to);
    const { options } = board.tasks[other < 0 ? task : other];
    const swapped = this.random() < EXACT_SWAPS ? options.find(({ time }) => time === from.time) : undefined;
    const otherTo = other < 0 ? to : (swapped ?? this.anyOf(options));
    const otherFrom = other < 0 ? to : board.shift(other, otherTo);

    const bearable = board.keepsOrder(task) && (other < 0 || board.keepsOrder(other)) ? room() : -1;
    if (bearable >= 0) {
      board.refell(task, from, to);
      if (other >= 0) board.refell(other, otherFrom, otherTo);
      if (board.shortfall <= bearable && board.hasRoom(task) && (other < 0 || board.hasRoom(other))) {
        if (this.isCrowded) this.crowded = this.crowded.filter((one) => !board.hasRoom(one));
        return true;
      }
      if (other >= 0) board.refell(other, otherTo, otherFrom);
      board.refell(task, to, from);
    }
    if (other >= 0) board.shift(other, otherFrom);
    board.shift(task, from);
    return false;
  }
}
