import { LIMITS } from '../../../forest/limits';
import { REGENERATED_TREES_HA, type Operation, type Schedule } from '../../../growth/schedules';
import { LAST_AGE } from '../../../growth/simulate';
import { scheduleProvenance } from '../../../messages/assumptions';
import { operationText, scenarioText } from '../../../messages/terms';
import { TextInput } from '../../shared/parts/inputs';
import { NumberInput } from '../../shared/parts/NumberInput';
import { lookOf, Marked } from '../../shared/parts/palette';
import { ProvenanceTag } from '../../shared/parts/SettingInput';
import { useText, useVoice } from '../../state/language';
import { assumptionScreenTexts } from './text';

const NEW_OPERATION: Operation = { age: 60, name: 'pruning', costHa: 0 };

interface Props {
  readonly schedule: Schedule;
  readonly onChange: (schedule: Schedule) => void;
}

export function ScheduleEditor({ schedule, onChange }: Props) {
  const voice = useVoice();
  const t = useText(assumptionScreenTexts);
  const { silviculture, operations, thinning } = schedule;
  const provenance = scheduleProvenance(schedule);
  const age = { label: t.age, unit: t.years, whole: true, max: LAST_AGE };
  const cost = { label: t.cost, unit: '€/ha', min: -LIMITS.amount, max: LIMITS.amount };
  const setOperations = (changed: readonly Operation[]) => onChange({ ...schedule, operations: changed });
  const setThinning = (changes: Partial<Schedule['thinning']>) =>
    onChange({ ...schedule, thinning: { ...thinning, ...changes } });
  return (
    <fieldset className="schedule stack">
      <legend>
        <h3>
          <Marked look={lookOf(silviculture, [])}>{scenarioText(voice, silviculture)}</Marked>
        </h3>
      </legend>
      <fieldset>
        <legend className="field-head">
          {t.thinning} <ProvenanceTag provenance={provenance} />
        </legend>
        <div className="thinning">
          <NumberInput {...age} value={thinning.age} onChange={(value) => setThinning({ age: value })} />
          <NumberInput
            label={t.target}
            unit={t.treesHa}
            min={1}
            max={REGENERATED_TREES_HA - 1}
            value={thinning.targetTreesHa}
            onChange={(targetTreesHa) => setThinning({ targetTreesHa })}
          />
          <NumberInput {...cost} value={thinning.costHa} onChange={(costHa) => setThinning({ costHa })} />
        </div>
        <p className="help">{t.thinningHelp}</p>
      </fieldset>
      <fieldset>
        <legend className="field-head">
          {t.operations} <ProvenanceTag provenance={provenance} />
        </legend>
        {operations.map((operation, index) => {
          const set = (changes: Partial<Operation>) =>
            setOperations(operations.with(index, { ...operation, ...changes }));
          const name = operationText(voice, operation.name);
          return (
            <div key={index} className="operation" role="group" aria-label={name}>
              <NumberInput {...age} layout="bare" value={operation.age} onChange={(value) => set({ age: value })} />
              <TextInput label={t.operation} layout="bare" value={name} onChange={(text) => set({ name: text })} />
              <NumberInput {...cost} layout="bare" value={operation.costHa} onChange={(costHa) => set({ costHa })} />
              <button
                type="button"
                className="quiet icon"
                aria-label={`${t.remove}: ${name}`}
                onClick={() => setOperations(operations.toSpliced(index, 1))}
              >
                ×
              </button>
            </div>
          );
        })}
        <button type="button" className="small" onClick={() => setOperations([...operations, NEW_OPERATION])}>
          {t.addOperation}
        </button>
      </fieldset>
    </fieldset>
  );
}
