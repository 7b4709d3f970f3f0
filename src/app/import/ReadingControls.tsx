import type { Column } from '../../files/columns';
import { ENCODINGS } from '../../files/decode';
import { KNOWN_CRS } from '../../files/gis/crs';
import type { ReadOptions } from '../../files/grid';
import type { Role } from '../../files/import-forest';
import { STAND_COLUMNS } from '../../files/stand-columns';
import type { Reading } from '../../files/table';
import { YIELD_COLUMNS } from '../../files/yield-columns';
import type { Fault } from '../../forest/faults';
import { columnTexts, labelOf } from '../../messages/columns';
import { quoted } from '../../messages/language';
import { optionsOf, Select } from '../parts/inputs';
import { NumberInput } from '../parts/NumberInput';
import { useText, useVoice } from '../state/language';
import { importTexts } from './text';

const COLUMNS: Record<Role, readonly Column[]> = {
  stands: STAND_COLUMNS,
  yields: YIELD_COLUMNS,
  shapes: STAND_COLUMNS.slice(0, 1),
};
const MOST_SKIPPED_SHOWN = 6;

interface Props {
  readonly role: Role;
  /** Missing where the file could not be opened as a table at all. */
  readonly reading: Reading | undefined;
  readonly faults: readonly Fault[];
  readonly options: ReadOptions;
  readonly onChange: (changes: ReadOptions) => void;
}

function FormatControls({ role, reading, faults, options, onChange }: Props) {
  const t = useText(importTexts);
  const has = (...codes: Fault['code'][]) => faults.some(({ code }) => codes.includes(code));
  const sheets = reading?.sheets ?? faults.flatMap((fault) => (fault.code === 'sheetNeeded' ? fault.sheets : []));
  const unchosen = (needed: boolean, label: string) => (needed ? [{ value: undefined, label }] : []);
  const isGis = reading !== undefined && !reading.encoding && !reading.sheet;
  const encoding = reading?.encoding ?? options.encoding;
  const decimal = options.decimal ?? reading?.decimal ?? undefined;
  return (
    <>
      {sheets.length > 1 && (
        <Select
          label={t.sheet}
          value={reading?.sheet}
          options={[...unchosen(!reading, t.chooseOne), ...sheets.map((value) => ({ value, label: value }))]}
          onChange={(sheet) => onChange({ sheet, headerRow: undefined, columns: undefined })}
        />
      )}
      {reading && !isGis && (
        <NumberInput
          label={t.headerRow}
          whole
          min={1}
          max={1000}
          value={reading.headerRow}
          onChange={(headerRow) => onChange({ headerRow, columns: undefined })}
        />
      )}
      {reading && role !== 'shapes' && (
        <Select
          label={t.decimal}
          value={decimal}
          options={[...unchosen(!decimal, t.automatic), ...optionsOf(['.', ','], t.decimals)]}
          onChange={(mark) => onChange({ decimal: mark })}
        />
      )}
      {(encoding ?? has('unknownEncoding')) && (
        <Select
          label={t.encoding}
          value={encoding}
          options={[...unchosen(!encoding, t.chooseOne), ...optionsOf(ENCODINGS, t.encodings)]}
          onChange={(chosen) => onChange({ encoding: chosen })}
        />
      )}
      {(isGis || has('projectionNeeded', 'unknownProjection')) && (
        <Select
          label={t.projection}
          value={options.crs}
          options={[
            ...unchosen(true, isGis ? t.fromFile : t.chooseOne),
            ...KNOWN_CRS.map(({ epsg, name }) => ({ value: epsg, label: `${name} (${epsg})` })),
          ]}
          onChange={(crs) => onChange({ crs })}
        />
      )}
    </>
  );
}

function Facts({ reading: { rowCount, separator, skipped } }: { readonly reading: Reading }) {
  const voice = useVoice();
  const t = useText(importTexts);
  const named = skipped
    .slice(0, MOST_SKIPPED_SHOWN)
    .map(({ row, reason, text }) => `${row} (${t.skipReasons[reason]}: ${quoted(voice, text)})`);
  const rows = [...named, ...skipped.slice(MOST_SKIPPED_SHOWN).map(({ row }) => row)];
  return (
    <p>
      {[
        t.rows(rowCount),
        separator && t.separatedBy(t.separators[separator]),
        rows.length > 0 && `${t.skipped} ${voice.list(rows)}.`,
      ]
        .filter(Boolean)
        .join(' ')}
    </p>
  );
}

/** The two things that a number such as 1.250 could mean, as buttons. */
function DecimalQuestion({ faults, onChange }: Pick<Props, 'faults' | 'onChange'>) {
  const voice = useVoice();
  const t = useText(importTexts);
  const doubt = faults.find((fault) => fault.code === 'ambiguousNumber');
  if (!doubt) return null;
  const [written, other] = doubt.text.includes('.') ? (['.', ','] as const) : ([',', '.'] as const);
  return (
    <div className="question actions" role="group" aria-label={t.ambiguous(doubt.text)}>
      <strong>{t.ambiguous(doubt.text)}</strong>
      <button type="button" onClick={() => onChange({ decimal: written })}>
        {t.asDecimal(voice.number(doubt.asDecimal))}
      </button>
      <button type="button" onClick={() => onChange({ decimal: other })}>
        {t.asThousands(String(doubt.asThousands))}
      </button>
    </div>
  );
}

/** How a table was read, with a control to correct each part of it. */
export function ReadingControls(props: Props) {
  const { role, reading, options, onChange } = props;
  const t = useText(importTexts);
  const labels = useText(columnTexts).columns;
  const headers = [
    { value: null, label: t.noColumn },
    ...(reading?.headers ?? []).filter(Boolean).map((value) => ({ value, label: value })),
  ];
  const chooser = ({ name }: Column) => {
    const place = reading?.places[name];
    const value = place === undefined ? null : (reading?.headers[place] ?? null);
    return (
      <Select
        key={name}
        label={labelOf(labels, name)}
        value={value}
        options={headers}
        onChange={(header) => onChange({ columns: { ...options.columns, [name]: header } })}
      />
    );
  };
  const inUse = ({ name, required }: Column) =>
    required === true || reading?.places[name] !== undefined || name in (options.columns ?? {});
  const unused = COLUMNS[role].filter((column) => !inUse(column));
  return (
    <div className="reading stack">
      {reading && <Facts reading={reading} />}
      <DecimalQuestion {...props} />
      <div className="form-grid tight">
        <FormatControls {...props} />
      </div>
      {reading && <div className="form-grid tight">{COLUMNS[role].filter(inUse).map(chooser)}</div>}
      {reading && unused.length > 0 && (
        <details>
          <summary>{t.otherColumns}</summary>
          <div className="form-grid tight">{unused.map(chooser)}</div>
        </details>
      )}
    </div>
  );
}
