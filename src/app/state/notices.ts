import { create } from 'zustand';
import type { Voice } from '../../messages/language';

/** A message under the header. Its words are made when shown, so that it follows the language. */
export interface Notice {
  /** A new notice replaces the one with the same topic. */
  readonly topic: string;
  readonly tone: 'info' | 'warning' | 'error';
  readonly text: (voice: Voice) => string;
  readonly action?: { readonly label: (voice: Voice) => string; readonly run: () => void };
}

export const useNotices = create<readonly Notice[]>(() => []);

export function dismiss(topic: string): void {
  const notices = useNotices.getState();
  if (notices.some((notice) => notice.topic === topic))
    useNotices.setState(
      notices.filter((notice) => notice.topic !== topic),
      true,
    );
}

export function notify(notice: Notice): void {
  useNotices.setState([...useNotices.getState().filter(({ topic }) => topic !== notice.topic), notice], true);
}
