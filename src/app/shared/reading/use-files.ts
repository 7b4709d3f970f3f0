import { useEffect, useEffectEvent, useState } from 'react';
import type { InputFile } from '../../../files/grid/decode';
import type { TaskInput, TaskResult } from '../../../worker/tasks';
import { useView } from '../../state/view';
import { fileThread } from '../../state/workers';
import { isTyping } from '../parts/is-typing';

export type Given = readonly (File | InputFile)[];

/** Takes the files that opened the dialog, and any that are dropped on it or pasted into it. */
export function useIncomingFiles(receive: (files: Given) => void): void {
  const take = useEffectEvent(receive);
  useEffect(() => {
    const { dialog } = useView.getState();
    if (dialog?.files) take(dialog.files);
    const open = new AbortController();
    const onPaste = (event: ClipboardEvent) => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (!isTyping(event))
        take(
          /[\t\n]/.test(text)
            ? [{ name: '', bytes: new TextEncoder().encode(text) }]
            : [...(event.clipboardData?.files ?? [])],
        );
    };
    addEventListener('drop', (event) => take([...(event.dataTransfer?.files ?? [])]), open);
    addEventListener('paste', onPaste, open);
    return () => open.abort();
  }, []);
}

type FileTask = 'importForest' | 'readRecords' | 'readWork';

/**
 * Reads files again whenever `request` changes, and gives the last report meanwhile. One worker serves the dialog while
 * it is open, so that a correction does not wait for a new one and its libraries.
 */
export function useFileTask<Name extends FileTask>(name: Name, request: TaskInput<Name> | null) {
  type Report = TaskResult<Name>['value'];
  const [thread] = useState(fileThread);
  useEffect(() => () => thread.close(), [thread]);
  const [answer, setAnswer] = useState<{ request: unknown; report?: Report; failure?: string } | null>(null);
  useEffect(() => {
    if (!request) return undefined;
    const wanted = new AbortController();
    void thread.run<FileTask>(name, request, { signal: wanted.signal }).then((result) => {
      if (result.status === 'done') setAnswer({ request, report: result.value });
      else if (result.status !== 'cancelled')
        setAnswer({ request, failure: result.status === 'failed' ? result.detail : result.status });
    });
    return () => wanted.abort();
  }, [thread, name, request]);
  const { report, failure } = (request ? answer : null) ?? {};
  return { report, failure, busy: request !== null && answer?.request !== request };
}
