import { useMemo, useState } from 'react';
import { faultsOf, type Fault } from '../../../forest/faults';
import type { LeftOutLand } from '../../../forest/forest';
import { LIMITS } from '../../../forest/limits';
import { modelOf, STONE_PINE_MODEL } from '../../../growth/models';
import { columnTexts } from '../../../messages/columns';
import { leftOutTexts, reasonText } from '../../../messages/left-out';
import { useText, useVoice } from '../../state/language';
import { edit, useProject } from '../../state/project-store';
import { select } from '../../state/view';
import { FaultList } from '../parts/FaultList';
import { TextInput } from '../parts/inputs';
import { LongTable, type SortableColumn } from '../parts/LongTable';
import { NumberInput } from '../parts/NumberInput';
import { withBroughtIn, withoutLeftOut } from './stand-edits';
import { standTexts } from './text';

const ROWS_IN_VIEW = 5;

export function LeftOutTable() {
  const voice = useVoice();
  const t = useText(leftOutTexts);
  const leftOut = useProject((project) => project.leftOut);
  const columns = useMemo((): SortableColumn<LeftOutLand>[] => {
    const labels = columnTexts(voice).columns;
    const reason = (land: LeftOutLand) => reasonText(voice, land);
    return [
      { label: labels.stand, width: 2, sortBy: ({ id }) => id, cell: ({ id }) => id },
      {
        label: labels.area_ha,
        width: 2,
        numeric: true,
        sortBy: ({ areaHa }) => areaHa ?? 0,
        cell: ({ areaHa }) => areaHa && voice.number(areaHa, 2),
      },
      { label: labels.age, width: 2, numeric: true, sortBy: ({ age }) => age ?? 0, cell: ({ age }) => age },
      { label: t.reason, width: 8, sortBy: reason, cell: reason },
    ];
  }, [voice, t]);
  return (
    leftOut.length > 0 && (
      <>
        <h3>
          {t.title} <span className="help">{`${t.help} ${standTexts(voice).pickLeftOut}`}</span>
        </h3>
        <LongTable
          label={t.title}
          rows={leftOut}
          columns={columns}
          standOf={({ id }) => id}
          rowsInView={ROWS_IN_VIEW}
        />
      </>
    )
  );
}

/** Why a piece of land is left out, and the figures with which to bring it in. Bare ground comes in as a new crop. */
export function LeftOutEditor({ land }: { readonly land: LeftOutLand }) {
  const voice = useVoice();
  const t = useText(standTexts);
  const labels = useText(columnTexts).columns;
  const project = useProject();
  const bare = land.reason === 'bareGround' || land.reason === 'notForest';
  const [draft, setDraft] = useState(bare ? { ...land, age: 0, treesHa: null, dgCm: null, heightM: null } : land);
  const [faults, setFaults] = useState<readonly Fault[]>([]);
  const bringIn = () => {
    const result = withBroughtIn(project, draft);
    setFaults(faultsOf(result));
    if (result.ok) edit(result.value);
  };
  const remove = () => {
    edit(withoutLeftOut(project, land.id));
    select(null);
  };
  return (
    <fieldset className="locks">
      <legend>
        <h3>{t.isLeftOut(land.id, reasonText(voice, land))}</h3>
      </legend>
      <p className="help">
        {bare
          ? t.bringInBare
          : land.otherSpecies && modelOf(project, land) === STONE_PINE_MODEL
            ? t.bringInOther
            : leftOutTexts(voice).help}
      </p>
      <div className="inline-form bring-in">
        <NumberInput
          optional
          aboveMin
          max={LIMITS.standAreaHa}
          label={labels.area_ha}
          value={draft.areaHa}
          onChange={(areaHa) => setDraft({ ...draft, areaHa })}
        />
        <NumberInput
          optional
          whole
          max={LIMITS.age}
          label={labels.age}
          value={draft.age}
          onChange={(age) => setDraft({ ...draft, age })}
        />
        <TextInput label={labels.site} value={draft.site} onChange={(site) => setDraft({ ...draft, site })} />
        <div className="actions">
          <button type="button" className="primary" onClick={bringIn}>
            {t.bringIn}
          </button>
          <button type="button" className="quiet" onClick={remove}>
            {t.removeLand}
          </button>
        </div>
      </div>
      {faults.length > 0 && (
        <div className="field-error" role="alert">
          <FaultList
            faults={faults.map((fault) =>
              fault.code === 'emptyCell' ? { ...fault, column: labels[fault.column as 'age'] } : fault,
            )}
          />
        </div>
      )}
    </fieldset>
  );
}
