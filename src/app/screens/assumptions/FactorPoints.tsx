import type { ReactNode } from 'react';
import { NumberInput } from '../../shared/parts/NumberInput';
import { useText } from '../../state/language';
import { assumptionScreenTexts } from './text';

const MOST_POINTS = 6;

type Point<Key extends string> = Readonly<Record<Key | 'factor', number>>;

interface Props<Key extends string> {
  readonly title: ReactNode;
  readonly help: string;
  /** The measure along which the points rise. */
  readonly along: {
    readonly key: Key;
    readonly label: string;
    readonly unit: string;
    readonly min: number;
    readonly max: number;
  };
  readonly factor: { readonly label: string; readonly max: number };
  readonly nameOf: (at: number) => string;
  readonly addLabel: string;
  /** Where a further point goes. */
  readonly next: number;
  readonly leastPoints: number;
  readonly points: readonly Point<Key>[];
  readonly onChange: (points: readonly Point<Key>[]) => void;
}

/** A factor that is given at a few points, and runs between them. */
export function FactorPoints<Key extends string>(props: Props<Key>) {
  const { title, help, along, factor, nameOf, addLabel, next, leastPoints, points, onChange } = props;
  const t = useText(assumptionScreenTexts);
  const { key, label, unit, min, max } = along;
  return (
    <fieldset className="factor-points">
      <legend>
        <h3>{title}</h3>
      </legend>
      <p className="help">{help}</p>
      {points.map((point, index) => {
        const set = (name: Key | 'factor') => (value: number) =>
          onChange(points.with(index, { ...point, [name]: value }));
        return (
          <div key={index} className="inline-form" role="group" aria-label={nameOf(point[key])}>
            <NumberInput
              label={label}
              layout="row"
              unit={unit}
              min={index > 0 ? points[index - 1][key] + 1 : min}
              max={(points.at(index + 1)?.[key] ?? max + 1) - 1}
              value={point[key]}
              onChange={set(key)}
            />
            <NumberInput {...factor} layout="row" value={point.factor} onChange={set('factor')} />
            {points.length > leastPoints && (
              <button
                type="button"
                className="quiet icon"
                aria-label={`${t.remove}: ${nameOf(point[key])}`}
                onClick={() => onChange(points.toSpliced(index, 1))}
              >
                ×
              </button>
            )}
          </div>
        );
      })}
      {points.length < MOST_POINTS && next <= max && (
        <button
          type="button"
          className="small"
          onClick={() => onChange([...points, { [key]: next, factor: points.at(-1)?.factor ?? 1 } as Point<Key>])}
        >
          {addLabel}
        </button>
      )}
    </fieldset>
  );
}
