import { KNOWN_CRS } from '../../../files/grid/gis/crs';
import type { ReadOptions } from '../../../files/table/options';
import type { Reading } from '../../../files/table/reading';
import { DECIMAL_MARKS, ENCODINGS, type TableKind } from '../../../forest/answers';
import type { Fault } from '../../../forest/faults';
import { answerTexts } from '../../../messages/answers';
import { useText } from '../../state/language';
import { optionsOf, Select } from '../parts/inputs';
import { NumberInput } from '../parts/NumberInput';
import { importTexts } from './text';

const ALL_SHEETS = Symbol('all sheets');

export interface ControlProps {
  readonly role: TableKind;
  /** Missing where the file could not be opened as a table at all. */
  readonly reading: Reading | undefined;
  readonly faults: readonly Fault[];
  readonly options: ReadOptions;
  readonly onChange: (changes: ReadOptions) => void;
}

/** How a file's bytes are read as a table. */
export function FormatControls({ role, reading, faults, options, onChange }: ControlProps) {
  const t = useText(importTexts);
  const has = (...codes: Fault['code'][]) => faults.some(({ code }) => codes.includes(code));
  const { sheets = [], taken = [], isLayer: isGis = false } = reading ?? {};
  const answers = useText(answerTexts);
  const mayStack = (role === 'stands' || role === 'yields') && !isGis;
  const allSheets = mayStack
    ? [{ value: ALL_SHEETS, label: role === 'stands' ? answers.allSheets : answers.allCurves }]
    : [];
  const unchosen = (needed: boolean, label: string) => (needed ? [{ value: undefined, label }] : []);
  const encoding = reading?.encoding ?? options.encoding;
  const projected = isGis || has('projectionNeeded', 'unknownProjection');
  const decimal = options.decimal ?? reading?.decimal ?? undefined;
  return (
    <>
      {sheets.length > 1 && (
        <Select<string | symbol>
          label={isGis ? t.layer : t.sheet}
          value={taken.length > 1 ? ALL_SHEETS : taken[0]}
          options={[...sheets.map((value) => ({ value, label: value })), ...allSheets]}
          onChange={(sheet) =>
            // What was said of one sheet's rows and columns says nothing of another's.
            onChange({
              sheet: typeof sheet === 'string' ? sheet : undefined,
              allSheets: sheet === ALL_SHEETS,
              headerRow: undefined,
              columns: undefined,
              uses: undefined,
              when: undefined,
              edits: undefined,
              rows: undefined,
            })
          }
        />
      )}
      {reading && !isGis && taken.length <= 1 && (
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
          options={[...unchosen(!decimal, t.automatic), ...optionsOf(DECIMAL_MARKS, t.decimals)]}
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
      {projected && (
        <Select
          label={t.projection}
          value={options.crs}
          options={[
            ...unchosen(true, isGis ? t.fromFile : t.chooseOne),
            ...(options.crs && !KNOWN_CRS.some(({ epsg }) => epsg === options.crs)
              ? [{ value: options.crs, label: String(options.crs) }]
              : []),
            ...KNOWN_CRS.map(({ epsg, name }) => ({ value: epsg, label: `${name} (${epsg})` })),
          ]}
          onChange={(crs) => onChange({ crs })}
        />
      )}
      {projected && (
        <NumberInput
          optional
          whole
          grouped={false}
          min={1}
          label={t.epsg}
          value={options.crs ?? null}
          onChange={(crs) => onChange({ crs: crs ?? undefined })}
        />
      )}
    </>
  );
}
