import { useShallow } from 'zustand/shallow';
import { blocksOf } from '../../../forest/forest';
import { LIMITS } from '../../../forest/limits';
import type { MeasureRule } from '../../../forest/settings';
import { speciesAmong } from '../../../forest/species';
import { speciesLabel } from '../../../messages/species';
import { Checkbox, Select } from '../../shared/parts/inputs';
import { useText, useVoice } from '../../state/language';
import { useProject } from '../../state/project-store';
import { assumptionScreenTexts } from './text';

interface Props {
  readonly words: { readonly label: string; readonly together: string; readonly each: string };
  readonly known: readonly string[];
  readonly labelOf?: (name: string) => string;
  readonly chosen: readonly string[] | undefined;
  readonly onChange: (names: readonly string[] | undefined) => void;
}

/** It appears only where there is something to tell apart, or for a rule that still names some. */
function EachOf({ words, known, labelOf = (name) => name, chosen, onChange }: Props) {
  const names = [...new Set([...known.slice(0, LIMITS.blocks), ...(chosen ?? [])])];
  if (names.length === 0) return null;
  const toggle = (name: string, on: boolean) => {
    const some = names.filter((other) => (other === name ? on : chosen?.includes(other)));
    onChange(some.length > 0 ? some : undefined);
  };
  const scopes = [
    { value: false, label: words.together },
    { value: true, label: words.each },
  ];
  return (
    <>
      <Select
        label={words.label}
        value={chosen !== undefined}
        options={scopes}
        onChange={(each) => onChange(each ? names : undefined)}
      />
      {chosen && (
        <div className="rule-blocks" role="group" aria-label={words.each}>
          {names.map((name) => (
            <Checkbox
              key={name}
              label={labelOf(name)}
              checked={chosen.includes(name)}
              onChange={(on) => toggle(name, on)}
            />
          ))}
        </div>
      )}
    </>
  );
}

/** The blocks and the species in which a rule holds. */
export function RuleLand({
  rule,
  onChange,
}: {
  readonly rule: MeasureRule;
  readonly onChange: (rule: MeasureRule) => void;
}) {
  const voice = useVoice();
  const t = useText(assumptionScreenTexts);
  const blocks = useProject(useShallow(({ stands }) => blocksOf(stands)));
  const species = useProject(useShallow(({ stands }) => speciesAmong(stands)));
  return (
    <>
      <EachOf
        words={{ label: t.holdsIn, together: t.wholeForest, each: t.eachBlock }}
        known={blocks}
        chosen={rule.blocks}
        onChange={(names) => onChange({ ...rule, blocks: names })}
      />
      <EachOf
        words={t.species.rule}
        known={species.length > 1 ? species : []}
        labelOf={(name) => speciesLabel(voice, name)}
        chosen={rule.species}
        onChange={(names) => onChange({ ...rule, species: names })}
      />
    </>
  );
}
