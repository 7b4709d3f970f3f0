import type { ReactNode } from 'react';
import type { TableInput } from '../../../files/table/options';
import { ExportButton } from '../export/ExportButton';
import { useText } from '../../state/language';
import type { Slot } from './slots';
import { importTexts } from './text';

const TEMPLATE_FORMATS = [
  ['xlsx', 'Excel'],
  ['csv', 'CSV'],
] as const;

interface Props {
  readonly slot: Slot;
  readonly input: TableInput | undefined;
  readonly onPick: (files: File[]) => void;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}

export function FileChooser({
  name,
  multiple,
  onPick,
}: Pick<Props, 'onPick'> & { readonly name: string; readonly multiple?: boolean }) {
  const t = useText(importTexts);
  return (
    <label className="button">
      {t.choose}
      <input
        type="file"
        className="visually-hidden"
        multiple={multiple}
        aria-label={`${t.choose} ${name}`}
        onChange={({ target }) => {
          onPick([...(target.files ?? [])]);
          // Or choosing the same file again, once it is corrected, would do nothing.
          target.value = '';
        }}
      />
    </label>
  );
}

export function SlotPicker({ slot, input, onPick, onRemove, children }: Props) {
  const t = useText(importTexts);
  const name = t.slots[slot];
  return (
    <section className="slot" aria-label={name}>
      <div className="slot-head">
        <div>
          <h3>{name}</h3>
          <p className={input ? 'file-name' : 'help'}>
            {input ? input.files.map((file) => file.name).join(', ') : t.slotHelp[slot]}
            {!input && (slot === 'stands' || slot === 'yields') && (
              <span className="templates">
                {t.template}
                {TEMPLATE_FORMATS.map(([format, label]) => (
                  <ExportButton
                    key={format}
                    className="link"
                    label={label}
                    name={t.templateOf(name, label)}
                    request={{ kind: 'template', table: slot, format }}
                  />
                ))}
              </span>
            )}
          </p>
        </div>
        {input && (
          <button type="button" className="quiet" aria-label={`${t.remove}: ${name}`} onClick={onRemove}>
            {t.remove}
          </button>
        )}
        <FileChooser name={name} multiple={slot === 'stands' || slot === 'shapes'} onPick={onPick} />
      </div>
      {children}
    </section>
  );
}
