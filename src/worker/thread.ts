import { proxy, wrap, type Endpoint, type Remote } from 'comlink';
import type { ForestSource } from '../growth/source';
import type { Halted, Outcome, Progress } from '../optimise/outcome';
import type { Cancelled, Engine } from './engine';
import type { TaskInput, TaskName, TaskResult } from './tasks';

/** How long past its time limit a task may take to stop by itself. HiGHS can overrun by minutes. */
const OVERRUN_MS = 1000;
const START_LIMIT_MS = 60_000;
const CANCELLED: Cancelled = { status: 'cancelled' };

/** A running worker, in a browser or in Node. */
export interface Spawned {
  readonly endpoint: Endpoint;
  /** Resolves with the reason if the worker ends without being told to. */
  readonly died: Promise<string>;
  terminate(): void;
  /** Told when the worker, or a part that it loads, has failed. */
  readonly onLost?: () => void;
}

export interface RunOptions {
  readonly source?: ForestSource;
  readonly signal?: AbortSignal;
  /** Enforced from here, by ending the worker. */
  readonly seconds?: number;
  readonly onProgress?: (progress: Progress) => void;
}

export type Answer<Name extends TaskName> = TaskResult<Name> | Halted | Cancelled;

interface Connection {
  readonly spawned: Spawned;
  readonly engine: Remote<Engine>;
  readonly ready: Promise<void>;
  /** Told if the worker dies. One listener, not a race on `died`, which would hold every answer for good. */
  onDeath?: (reason: string) => void;
  source?: ForestSource;
}

const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Supervises one worker: runs tasks on it in turn, stops them from outside, and replaces the worker when it is lost. */
export class Thread {
  private connection?: Connection;
  private tickets = 0;
  private idle: Promise<unknown> = Promise.resolve();
  private errand?: AbortController;
  private listener?: { ticket: number; onMessage: (progress: Progress) => void };

  constructor(
    private readonly spawn: () => Spawned,
    private readonly solving = true,
  ) {}

  /** Starts the worker now, so that the first task need not wait for it. */
  warmUp(): void {
    this.connect().ready.catch(() => undefined);
  }

  close(): void {
    this.connection?.spawned.terminate();
    this.connection = undefined;
  }

  private connect(): Connection {
    if (this.connection) return this.connection;
    const spawned = this.spawn();
    const engine = wrap<Engine>(spawned.endpoint);
    const onMessage = (ticket: number, progress: Progress) => {
      if (this.listener?.ticket === ticket) this.listener.onMessage(progress);
    };
    const connection: Connection = { spawned, engine, ready: engine.start(proxy(onMessage), this.solving) };
    void spawned.died.then((reason) => {
      if (this.connection === connection) this.close();
      connection.onDeath?.(reason);
    });
    return (this.connection = connection);
  }

  /** Resolves as cancelled the moment that `signal` is aborted, even while the worker is still winding down. */
  run<Name extends TaskName>(name: Name, input: TaskInput<Name>, options: RunOptions = {}): Promise<Answer<Name>> {
    this.errand?.abort();
    return this.enqueue(name, input, options);
  }

  /** For one task at a time that gives way to every other, and then starts again. */
  async runWhenIdle<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: RunOptions,
  ): Promise<Answer<Name>> {
    for (;;) {
      for (let awaited; awaited !== this.idle;) await (awaited = this.idle);
      const errand = (this.errand = new AbortController());
      const signal = AbortSignal.any([errand.signal, ...(options.signal ? [options.signal] : [])]);
      const answer = await this.enqueue(name, input, { ...options, signal });
      if (answer.status !== 'cancelled' || options.signal?.aborted) return answer;
    }
  }

  private enqueue<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options: RunOptions,
  ): Promise<Answer<Name>> {
    const { signal } = options;
    const work = this.idle.then(async () => {
      const first = await this.attempt(name, input, options);
      // A worker can be lost for reasons that have nothing to do with its task.
      const answer = first.status === 'lost' ? await this.attempt(name, input, options) : first;
      return answer.status === 'lost' ? { ...answer, status: 'failed' } : answer;
    });
    this.idle = work.then(() => undefined);
    return new Promise((resolve) => {
      const cancel = () => {
        resolve(CANCELLED);
      };
      signal?.addEventListener('abort', cancel);
      void work.then((answer) => {
        signal?.removeEventListener('abort', cancel);
        resolve(answer as Answer<Name>);
      });
    });
  }

  private async attempt(name: TaskName, input: unknown, options: RunOptions): Promise<{ status: string }> {
    const { source, signal, seconds, onProgress } = options;
    if (signal?.aborted) return CANCELLED;
    const ticket = ++this.tickets;
    const timers = new Set<ReturnType<typeof setTimeout>>();
    const finished = new AbortController();
    let fallback: Outcome = { status: 'timeout' };
    const onMessage = (progress: Progress) => {
      if (progress.kind === 'fallback') fallback = progress.outcome;
      if (!signal?.aborted) onProgress?.(progress);
    };
    this.listener = { ticket, onMessage };

    const { answer, keepWorker } = await new Promise<{ answer: { status: string }; keepWorker?: boolean }>((settle) => {
      let spawned: Spawned | undefined;
      const lose = (detail: string) => {
        // A worker that is closed after its task seems to die too.
        if (!finished.signal.aborted) spawned?.onLost?.();
        settle({ answer: { status: 'lost', detail } as { status: string } });
      };
      const after = (ms: number, act: () => void) => {
        const timer = setTimeout(act, ms);
        timers.add(timer);
        return timer;
      };
      const work = async () => {
        const connection = this.connect();
        const { engine } = connection;
        spawned = connection.spawned;
        connection.onDeath = lose;
        const starting = after(START_LIMIT_MS, () => lose('The worker did not start'));
        // Sent at once, so that a new worker need not wait for this thread, which is busiest just then.
        if (source) sendSource(connection, source);
        const running = engine.run(ticket, name, input);
        running.catch(() => undefined);
        await connection.ready;
        clearTimeout(starting);
        if (seconds !== undefined) after(1000 * seconds + OVERRUN_MS, () => settle({ answer: fallback }));
        const abandon = () => {
          void engine.abandon(ticket);
          // A worker that yields in time keeps its solver and its curves. Those take longer to make for more stands.
          after(200 + (source?.stands.length ?? 0) / 5, () => settle({ answer: CANCELLED }));
        };
        if (signal?.aborted) abandon();
        signal?.addEventListener('abort', abandon, { signal: finished.signal });
        return running;
      };
      work().then(
        (result) => settle({ answer: result, keepWorker: true }),
        (error: unknown) => lose(reasonOf(error)),
      );
    });

    finished.abort();
    timers.forEach(clearTimeout);
    this.listener = undefined;
    if (!keepWorker) this.close();
    return answer;
  }
}

/** Copying a large forest to a worker holds the page up, so only what differs from the last one is sent. */
function sendSource(connection: Connection, source: ForestSource): void {
  const before = connection.source;
  connection.source = source;
  const parts = (['stands', 'yields', 'growth', 'borders'] as const).filter((part) => before?.[part] !== source[part]);
  if (parts.length === 0) return;
  const patchable = before?.stands.length === source.stands.length;
  const edited = patchable
    ? [...source.stands.entries()].filter(([index, stand]) => stand !== before.stands[index])
    : [];
  const whole = parts.filter((part) => part !== 'stands' || !patchable);
  void connection.engine.open(Object.fromEntries(whole.map((part) => [part, source[part]])), new Map(edited));
}
