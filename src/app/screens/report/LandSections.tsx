import { useMemo } from 'react';
import { checkSense } from '../../../growth/check-sense';
import { leftOutAreaHa } from '../../../project/register';
import type { ForestSource } from '../../../growth/source';
import { columnTexts } from '../../../messages/columns';
import { noteText } from '../../../messages/input';
import { leftOutTexts, reasonText } from '../../../messages/left-out';
import { DataTable } from '../../shared/parts/DataTable';
import { partTexts } from '../../shared/parts/text';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { Section } from './Section';
import { reportTexts } from './text';

const MOST_ODDITIES = 60;

/** The land that the plan does not cover, and the stands whose figures a reader should not take on trust. */
export function LandSections({ source }: { readonly source: ForestSource }) {
  const voice = useVoice();
  const t = useText(reportTexts);
  const words = useText(leftOutTexts);
  const labels = useText(columnTexts).columns;
  const { leftOut, shapes } = useProject();
  const oddities = useMemo(() => checkSense({ ...source, leftOut, shapes }), [source, leftOut, shapes]);
  return (
    <>
      {leftOut.length > 0 && (
        <Section title={words.title} long>
          <p>{words.help}</p>
          <DataTable
            rows={leftOut}
            columns={[
              { label: labels.stand, cell: ({ id }) => id },
              { label: words.reason, cell: (land) => reasonText(voice, land) },
              { label: labels.area_ha, numeric: true, cell: ({ areaHa }) => areaHa && voice.fixed(areaHa, 2) },
            ]}
            totals={[t.total, '', voice.fixed(leftOutAreaHa(leftOut), 2)]}
          />
        </Section>
      )}
      {oddities.length > 0 && (
        <Section title={t.oddities} long>
          <ul className="plain-list">
            {oddities.slice(0, MOST_ODDITIES).map((note, index) => (
              <li key={index}>{noteText(voice, note)}</li>
            ))}
            {oddities.length > MOST_ODDITIES && <li>{partTexts(voice).moreFaults(oddities.length - MOST_ODDITIES)}</li>}
          </ul>
        </Section>
      )}
    </>
  );
}
