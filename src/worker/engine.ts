import type { Checked, Fault } from '../forest/faults';
import type { Forest, Stand } from '../forest/forest';
import { Grower } from '../growth/grower';
import type { ForestSource } from '../growth/source';
import type { Solver } from '../optimise/highs';
import type { Halted, Progress } from '../optimise/outcome';
import { Planner } from '../optimise/planner';
import { TASKS, type TaskName, type Workshop } from './tasks';

/** How long a solve runs before it looks for newer messages. */
const LISTEN_EVERY_MS = 15;

export interface Cancelled {
  readonly status: 'cancelled';
}

export interface Host {
  loadSolver(): Promise<Solver>;
  /** Resolves once waiting messages have been handled. */
  breathe(): Promise<void>;
}

class Abandoned extends Error {}

class Refusal extends Error {
  constructor(readonly faults: readonly Fault[]) {
    super('The forest is faulty');
  }
}

/** The worker's side of the bridge. It runs one task at a time, and keeps the forest and the solver between them. */
export class Engine {
  private readonly grower = new Grower();
  private solver?: Promise<Solver>;
  private source?: ForestSource;
  private forest?: Checked<Forest>;
  private planner?: Planner;
  private abandoned = -1;
  private listener: (ticket: number, progress: Progress) => void = () => undefined;

  constructor(private readonly host: Host) {}

  /** Resolves when the worker is ready; with `solving`, that includes the solver. */
  async start(listener: (ticket: number, progress: Progress) => void, solving: boolean): Promise<void> {
    this.listener = listener;
    if (solving) await (this.solver ??= this.host.loadSolver());
  }

  /** Parts that are left out stay as they were, but for the `edited` stands, which are given by index. */
  open(changes: Partial<ForestSource>, edited: ReadonlyMap<number, Stand>): void {
    const source = { ...this.source, ...changes } as ForestSource;
    this.source = { ...source, stands: source.stands.map((stand, index) => edited.get(index) ?? stand) };
    this.forest = undefined;
    this.planner = undefined;
  }

  abandon(ticket: number): void {
    this.abandoned = ticket;
  }

  private workshop(ticket: number): Workshop {
    const onProgress = (progress: Progress) => {
      this.listener(ticket, progress);
    };
    let listened = Date.now();
    const pause = async () => {
      if (Date.now() - listened < LISTEN_EVERY_MS) return;
      await this.host.breathe();
      listened = Date.now();
      if (this.abandoned === ticket) throw new Abandoned();
    };
    const source = () => {
      if (!this.source) throw new Error('No forest was opened');
      return this.source;
    };
    const solver = () => (this.solver ??= this.host.loadSolver());
    const forest = () => {
      if (!this.forest) onProgress({ kind: 'stage', stage: 'curves' });
      this.forest ??= this.grower.forestOf(source());
      if (!this.forest.ok) throw new Refusal(this.forest.faults);
      return { forest: this.forest.value, notes: this.forest.notes };
    };
    const planner = async () => {
      // The stands grow while the solver loads.
      const grown = forest().forest;
      return (this.planner ??= new Planner(await solver(), grown));
    };
    return { grower: this.grower, options: { onProgress, pause }, forest, planner, solver, source };
  }

  async run(ticket: number, name: TaskName, input: unknown): Promise<{ status: string } | Halted | Cancelled> {
    try {
      return await TASKS[name](this.workshop(ticket), input as never);
    } catch (error) {
      if (error instanceof Abandoned) return { status: 'cancelled' };
      if (error instanceof Refusal) return { status: 'refused', faults: error.faults };
      throw error;
    }
  }
}
