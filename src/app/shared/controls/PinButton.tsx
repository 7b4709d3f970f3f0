import { useText } from '../../state/language';
import { finalPlan, useResults } from '../../state/results';
import { openDialog } from '../../state/view';
import { controlTexts } from './text';

export function PinButton() {
  const ready = useResults((results) => finalPlan(results) !== null);
  return (
    <button type="button" className="small" disabled={!ready} onClick={() => openDialog({ name: 'pin' })}>
      {useText(controlTexts).pin}
    </button>
  );
}
