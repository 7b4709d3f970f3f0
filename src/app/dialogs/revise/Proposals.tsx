import type { Proposal, Revision, Way } from '../../../adoption/revise';
import { changesSheet } from '../../../files/export/work-sheets';
import { changeText, jobChangesText, keepingText } from '../../../messages/adoption';
import { setbacksOf } from '../../../messages/programme';
import { terms, totalFigure, TOTAL_UNITS } from '../../../messages/terms';
import { CsvButton } from '../../shared/charts/ChartCard';
import { DataTable } from '../../shared/parts/DataTable';
import { optionsOf, Segmented } from '../../shared/parts/inputs';
import { Banner, Scroller } from '../../shared/parts/layout';
import { useText, useVoice } from '../../state/language';
import { reviseTexts } from './text';

const MOST_LISTED = 200;
const WAYS = ['kept', 'afresh'] as const;

interface Props {
  readonly revision: Revision;
  readonly proposals: Readonly<Record<Way, Proposal>>;
  readonly way: Way;
  readonly onWay: (way: Way) => void;
}

/** The plan that keeps to the programme beside the one made afresh, and what the chosen one changes. */
export function Proposals({ revision, proposals, way, onWay }: Props) {
  const voice = useVoice();
  const t = useText(reviseTexts);
  const totalsOf = (one: Way) => proposals[one].solved.plan.outlook.totals;
  const changes = [...proposals[way].changes, ...revision.changes];
  const { settings, startYear, caps } = revision;
  return (
    <div className="two-up proposals">
      <div className="stack">
        <Segmented label={t.way} value={way} options={optionsOf(WAYS, t.ways)} onChange={onWay} />
        <DataTable
          rows={['npv', 'timber', 'cones', 'lowestCrop'] as const}
          columns={[
            { label: t.totals, cell: (total) => `${terms(voice).totals[total]} (${TOTAL_UNITS[total]})` },
            ...WAYS.map((one) => ({
              label: t.ways[one],
              numeric: true,
              cell: (total: 'npv' | 'timber' | 'cones' | 'lowestCrop') =>
                totalFigure(voice, total, totalsOf(one)[total]),
            })),
          ]}
        />
        <p>{keepingText(voice, totalsOf('kept'), totalsOf('afresh'))}</p>
        {setbacksOf(voice, proposals[way].programme, { settings, startYear, programme: { caps, fixed: [] } }).map(
          ({ text }) => (
            <Banner key={text} tone="warning">
              <p>{text}</p>
            </Banner>
          ),
        )}
      </div>
      <div className="stack">
        <div className="slot-head">
          <div>
            <h3>{t.changes(changes.length)}</h3>
            <p className="job-changes">{jobChangesText(voice, proposals[way], revision.outstanding)}</p>
          </div>
          <CsvButton title={t.changes(changes.length)} sheet={() => changesSheet(voice, changes)} />
        </div>
        <Scroller label={t.changes(changes.length)} className="changes">
          <ul>
            {changes.slice(0, MOST_LISTED).map((change, at) => (
              <li key={at}>{changeText(voice, change)}</li>
            ))}
            {changes.length === 0 && <li>{t.noChanges}</li>}
            {changes.length > MOST_LISTED && <li>{t.more(changes.length - MOST_LISTED)}</li>}
          </ul>
        </Scroller>
      </div>
    </div>
  );
}
