import type { Series } from './series';

export function Swatch({ series }: { readonly series: Series }) {
  const { mark, colour, dash } = series;
  const filled = mark === 'bar' || mark === 'stacked' || mark === 'edge';
  return (
    <svg className="swatch" width={filled ? 11 : 22} height={11} aria-hidden>
      {filled ? (
        <rect width={11} height={11} rx={2} fill={colour} />
      ) : (
        <path d="M0,5.5h22" stroke={colour} strokeWidth={2} strokeDasharray={dash} />
      )}
    </svg>
  );
}
