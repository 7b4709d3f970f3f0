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

export function StartYearInput() {
  return (
    <StartYearField value={useProject((project) => project.startYear)} onChange={(startYear) => edit({ startYear })} />
  );
}
