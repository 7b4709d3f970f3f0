import { columnTexts } from '../../../messages/columns';
import { START_YEARS } from '../../../project/project';
import { NumberInput } from '../parts/NumberInput';
import { useText } from '../../state/language';
import { edit, useProject } from '../../state/project-store';
import { controlTexts } from './text';

export function StartYearField({
  value,
  onChange,
}: {
  readonly value: number;
  readonly onChange: (year: number) => void;
}) {
  const label = useText(columnTexts).startYear;
  const help = useText(controlTexts).startYearHelp;
  return (
    <NumberInput label={label} help={help} whole grouped={false} {...START_YEARS} value={value} onChange={onChange} />
  );
}

/** An adopted programme's years are moved by a revision, which also ages the stands. */
export function StartYearInput() {
  const { startYear, adoption } = useProject();
  const { startYearAdopted } = useText(controlTexts);
  if (adoption) return <p className="help">{startYearAdopted(adoption.startYear)}</p>;
  return <StartYearField value={startYear} onChange={(year) => edit({ startYear: year })} />;
}
