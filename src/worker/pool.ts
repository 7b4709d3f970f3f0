import type { TaskInput, TaskName } from './tasks';
import { Thread, type Answer, type RunOptions, type Spawned } from './thread';

export interface PoolOptions extends RunOptions {
  /** Asked whenever a thread comes free; the lowest goes first. */
  readonly rank?: () => number;
}

interface Waiting {
  readonly options: PoolOptions;
  start(thread: Thread): Promise<void>;
}

/** Shares background work among workers, each started when first needed. */
export class Pool {
  private readonly free: Thread[] = [];
  private waiting: Waiting[] = [];
  private busy = 0;

  constructor(
    private readonly spawn: () => Spawned,
    private readonly size: () => number,
  ) {}

  run<Name extends TaskName>(name: Name, input: TaskInput<Name>, options: PoolOptions): Promise<Answer<Name>> {
    return new Promise((resolve) => {
      this.waiting.push({ options, start: (thread) => thread.run(name, input, options).then(resolve) });
      this.dispatch();
    });
  }

  private dispatch(): void {
    while (this.free.length > 0 && this.free.length + this.busy > this.size()) this.free.shift()?.close();
    while (this.waiting.length > 0 && this.busy < this.size()) {
      // A cancelled task costs nothing to start, and its caller is waiting to hear.
      const rankOf = ({ options }: Waiting) => (options.signal?.aborted ? -Infinity : (options.rank?.() ?? 0));
      const next = this.waiting.reduce((best, one) => (rankOf(one) < rankOf(best) ? one : best));
      this.waiting = this.waiting.filter((one) => one !== next);
      const thread = this.free.pop() ?? new Thread(this.spawn);
      this.busy++;
      void next.start(thread).then(() => {
        this.busy--;
        this.free.push(thread);
        // Later, so that the caller can first queue the step that follows from this one.
        setTimeout(() => this.dispatch());
      });
    }
  }
}
