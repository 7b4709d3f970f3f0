import { useShallow } from 'zustand/shallow';
import { blocksOf } from '../../../forest/forest';
import { LIMITS } from '../../../forest/limits';
import { Checkbox, Select } from '../../shared/parts/inputs';
import { useText } from '../../state/language';
import { useProject } from '../../state/project-store';
import { assumptionScreenTexts } from './text';

interface Props {
  readonly chosen: readonly string[] | undefined;
  readonly onChange: (blocks: readonly string[] | undefined) => void;
}

/** Where a rule holds. It appears only in a forest with blocks, or for a rule that still names some. */
export function RuleBlocks({ chosen, onChange }: Props) {
  const t = useText(assumptionScreenTexts);
  const known = useProject(useShallow(({ stands }) => blocksOf(stands))).slice(0, LIMITS.blocks);
  const names = [...new Set([...known, ...(chosen ?? [])])];
  if (names.length === 0) return null;
  const toggle = (name: string, on: boolean) => {
    const blocks = names.filter((other) => (other === name ? on : chosen?.includes(other)));
    onChange(blocks.length > 0 ? blocks : undefined);
  };
  const scopes = [
    { value: false, label: t.wholeForest },
    { value: true, label: t.eachBlock },
  ];
  return (
    <>
      <Select
        label={t.holdsIn}
        value={chosen !== undefined}
        options={scopes}
        onChange={(each) => onChange(each ? names : undefined)}
      />
      {chosen && (
        <div className="rule-blocks" role="group" aria-label={t.eachBlock}>
          {names.map((name) => (
            <Checkbox key={name} label={name} checked={chosen.includes(name)} onChange={(on) => toggle(name, on)} />
          ))}
        </div>
      )}
    </>
  );
}
