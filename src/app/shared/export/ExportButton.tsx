import { useState } from 'react';
import type { Wanted } from '../../../files/export/formats';
import { faultText } from '../../../messages/input';
import type { Voice } from '../../../messages/language';
import { outcomeTexts } from '../../../messages/outcomes';
import type { CsvDialect } from '../../../files/export/csv';
import { useDialect } from '../parts/csv-style';
import { download } from '../../state/download';
import { useText, useVoice } from '../../state/language';
import { useResults } from '../../state/results';
import { runOnce } from '../../state/workers';
import { partTexts } from '../parts/text';
import { comparisonSheets } from './comparison-sheets';

export type Exportable = Wanted | { readonly kind: 'model' };

/** Returns why the file could not be made, if it could not. */
async function save(voice: Voice, request: Exportable, dialect: CsvDialect): Promise<string | undefined> {
  const results = useResults.getState();
  const { source, ...question } = results.inputs;
  const more = request.kind === 'plan' && request.format === 'xlsx' ? { comparisons: comparisonSheets(results) } : {};
  const answer =
    request.kind === 'model'
      ? await runOnce('mps', question, { source, seconds: question.settings.timeLimit })
      : await runOnce(
          'exportFile',
          { ...request, ...more, dialect, language: voice.language },
          request.kind === 'template' || request.kind === 'sheet' ? {} : { source },
        );
  if (answer.status === 'done') download(answer.value.name, answer.value.bytes);
  else if (answer.status === 'failed') return answer.detail;
  else if (answer.status === 'refused') return faultText(voice, answer.faults[0]);
  else if (answer.status !== 'cancelled') return outcomeTexts(voice)[answer.status];
  return undefined;
}

interface Props {
  readonly label: string;
  /** For screen readers, where `label` alone would not tell it from the others. */
  readonly name?: string;
  /** Null while there is nothing to export. */
  readonly request: Exportable | null;
  readonly className?: string;
}

export function ExportButton({ label, name, request, className }: Props) {
  const voice = useVoice();
  const t = useText(partTexts);
  const dialect = useDialect();
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const run = async () => {
    if (!request || busy) return;
    setBusy(true);
    setProblem(await save(voice, request, dialect));
    setBusy(false);
  };
  return (
    <>
      {problem && (
        <span className="field-error" role="alert">
          {t.notSaved(problem)}
        </span>
      )}
      <button
        type="button"
        className={className}
        aria-label={name}
        aria-busy={busy}
        disabled={!request}
        onClick={() => void run()}
      >
        {busy && <span className="spinner" />}
        {label}
      </button>
    </>
  );
}
