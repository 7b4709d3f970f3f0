import { findSiteClass, SITE_INDEX_M, type SiteClass } from '../../../growth/site-index';
import { NumberInput } from '../parts/NumberInput';
import { useText } from '../../state/language';
import { controlTexts } from './text';

interface Props {
  readonly name: string;
  readonly classes: readonly SiteClass[];
  readonly onChange: (classes: SiteClass[]) => void;
}

/** Emptying it takes the class off the list. */
export function SiteClassInput({ name, classes, onChange }: Props) {
  const t = useText(controlTexts);
  const known = findSiteClass(name, classes);
  const set = (siteIndexM: number | null) => {
    onChange(
      classes.toSpliced(
        known ? classes.indexOf(known) : classes.length,
        1,
        ...(siteIndexM === null ? [] : [{ name, siteIndexM }]),
      ),
    );
  };
  return (
    <NumberInput
      optional
      label={t.siteClass(name)}
      unit="m"
      {...SITE_INDEX_M}
      value={known?.siteIndexM ?? null}
      onChange={set}
    />
  );
}
