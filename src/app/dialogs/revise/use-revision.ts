import { useEffect, useState } from 'react';
import type { RevisionRequest } from '../../../adoption/revise';
import { Thread } from '../../../worker/thread';
import { spawn } from '../../state/foreground';
import type { Answered } from '../../state/questions';

/** Worked out anew whenever the request changes, on a worker that lasts as long as the dialog. */
export function useRevision(request: RevisionRequest | null): Answered<'revise'> | undefined {
  const [thread] = useState(() => new Thread(spawn));
  useEffect(() => () => thread.close(), [thread]);
  const [latest, setLatest] = useState<{ request: RevisionRequest; answer: Answered<'revise'> }>();
  useEffect(() => {
    if (!request) return undefined;
    const wanted = new AbortController();
    void thread.run('revise', { ...request, stop: 'stall' }, { signal: wanted.signal }).then((answer) => {
      if (answer.status !== 'cancelled') setLatest({ request, answer });
    });
    return () => wanted.abort();
  }, [thread, request]);
  return latest?.request === request ? latest.answer : undefined;
}
