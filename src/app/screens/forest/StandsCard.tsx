import { useId } from 'react';
import { standsSheet } from '../../../files/export/forest-sheets';
import { totalAreaHa } from '../../../forest/forest';
import { LIMITS } from '../../../forest/limits';
import { countWhole } from '../../../forest/parts';
import { asIfMeasuredToday } from '../../../growth/today';
import { leftOutAreaHa } from '../../../project/register';
import { faultText } from '../../../messages/input';
import { leftOutTexts } from '../../../messages/left-out';
import { downloadSheet } from '../../shared/parts/csv-style';
import { FaultList } from '../../shared/parts/FaultList';
import { Banner, Card, CloseButton } from '../../shared/parts/layout';
import { standTexts } from '../../shared/stands/text';
import { useText, useVoice } from '../../state/language';
import { openDialog } from '../../state/view';
import { LeftOutTable } from '../../shared/stands/LeftOut';
import { StandGrid } from './StandGrid';
import { forestTexts } from './text';
import { useStandGrid } from './use-stand-grid';

export function StandsCard() {
  const voice = useVoice();
  const t = useText(forestTexts);
  const errorId = useId();
  const grid = useStandGrid();
  const { project, rows, block, filter, refusal, draftFault } = grid;
  const { stands, leftOut } = project;
  const summary = [
    standTexts(voice).summary(countWhole(stands), voice.number(totalAreaHa(stands), 2)),
    ...(leftOut.length > 0
      ? [leftOutTexts(voice).summary(leftOut.length, voice.number(leftOutAreaHa(leftOut), 2))]
      : []),
    ...(filter ? [t.showing(countWhole(rows.map((index) => stands[index])))] : []),
  ].join(' · ');
  const actions = (
    <>
      <button
        type="button"
        onClick={() =>
          downloadSheet(
            standsSheet({ ...project, stands: project.stands.map((stand) => asIfMeasuredToday(project, stand)) }),
          )
        }
      >
        {t.download}
      </button>
      <button type="button" className="primary" onClick={() => openDialog({ name: 'import' })}>
        {t.import}
      </button>
    </>
  );
  return (
    <Card title={t.stands} actions={actions} className="stands-card">
      <div className="actions">
        <input
          className="text-input"
          aria-label={t.filter}
          placeholder={t.filter}
          value={filter}
          onChange={(event) => grid.setFilter(event.target.value)}
        />
        <button type="button" disabled={stands.length >= LIMITS.stands} onClick={grid.addStand}>
          {t.add}
        </button>
        <button
          type="button"
          disabled={block.length === 0 || block.length === stands.length}
          onClick={grid.leaveOutBlock}
        >
          {t.leaveOut}
        </button>
        <button
          type="button"
          disabled={block.length === 0 || block.length === stands.length}
          onClick={grid.removeBlock}
        >
          {t.remove(block.length)}
        </button>
        <span className="summary">{summary}</span>
      </div>
      {refusal && (
        <Banner tone="error" actions={<CloseButton onClick={grid.dismissRefusal} />}>
          <p>{refusal === 'tooWide' ? t.tooWide : t.notPasted}</p>
          {refusal !== 'tooWide' && <FaultList faults={refusal} />}
        </Banner>
      )}
      <StandGrid grid={grid} errorId={errorId} />
      <p id={errorId} className={draftFault ? 'field-error' : 'help'} aria-live="polite">
        {draftFault ? faultText(voice, draftFault) : rows.length === 0 ? t.noMatch : `${t.keys} ${t.estimatedKey}`}
      </p>
      <LeftOutTable />
    </Card>
  );
}
