import { Component, useEffect, useState, type ReactNode } from 'react';
import { Banner, Busy } from '../shared/parts/layout';
import { saveToFile } from '../state/autosave';
import { useText } from '../state/language';
import { reloadIfReplaced } from '../state/release';
import { storageTexts } from '../state/text';
import { shellTexts } from './text';

function Crashed({ detail }: { readonly detail: string }) {
  const t = useText(shellTexts);
  const storage = useText(storageTexts);
  const [mayReload, setMayReload] = useState(true);
  useEffect(() => void reloadIfReplaced().then(setMayReload), []);
  if (mayReload) return <Busy />;
  const actions = (
    <>
      <button type="button" onClick={saveToFile}>
        {storage.saveToFile}
      </button>
      <button type="button" onClick={() => location.reload()}>
        {t.reload}
      </button>
    </>
  );
  return (
    <Banner tone="error" actions={actions}>
      <h2>{t.crashed}</h2>
      <p>{t.crashedAdvice}</p>
      <code lang="en">{detail}</code>
    </Banner>
  );
}

/** Keeps a fault in one screen, or a part of the app that fails to load, from blanking the page. */
export class CrashGuard extends Component<{ readonly children: ReactNode }, { detail: string | null }> {
  override state: { detail: string | null } = { detail: null };

  static getDerivedStateFromError(error: unknown) {
    return { detail: String(error) };
  }

  override render() {
    return this.state.detail === null ? this.props.children : <Crashed detail={this.state.detail} />;
  }
}
