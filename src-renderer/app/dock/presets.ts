export const PRESETS = ['trader', 'support', 'demo'] as const;
export type Preset = (typeof PRESETS)[number];

/** A group of tabs, or a split. The outermost split is into columns, the next into rows, and so on in turn. */
export type Area = { readonly share: number } & (
  { readonly tabs: readonly string[] } | { readonly split: readonly Area[] }
);

export const tabs = (share: number, ...ids: string[]): Area => ({ share, tabs: ids });
export const split = (share: number, ...areas: Area[]): Area => ({ share, split: areas });

/** The quote strip has no tab and a fixed height. */
export const STRIP = 'quote';
export const STRIP_HEIGHT_PX = 54;

export const strip = tabs(0, STRIP);

/** A wide screen has room for the ladder beside Level 2; on a narrow one it shares the ticket's place. */
function market(share: number, wide: boolean): Area {
  if (!wide) return split(share, strip, tabs(63, 'level2'), tabs(37, 'tape', 'auction'));
  const books = split(63, tabs(60, 'level2'), tabs(40, 'tape'));
  return split(share, strip, split(1, books, tabs(37, 'ladder', 'auction')));
}

export function areasOf(preset: Preset, wide: boolean): Area {
  const overview = wide
    ? split(41, tabs(45, 'watchlist'), tabs(37, 'chart'), tabs(18, 'news'))
    : split(52, tabs(60, 'watchlist'), tabs(40, 'chart', 'news'));
  const upper = split(75, overview, market(wide ? 59 : 48, wide));
  switch (preset) {
    case 'trader':
      return split(
        1,
        split(
          wide ? 80 : 77,
          upper,
          tabs(25, 'orders', 'parents', 'fills', 'positions', 'reports', 'lessons', 'exercises'),
        ),
        split(wide ? 20 : 23, wide ? tabs(50, 'ticket') : tabs(59, 'ticket', 'ladder'), tabs(wide ? 50 : 41, 'why')),
      );
    case 'support':
      return split(
        1,
        split(
          75,
          split(
            72,
            tabs(53, 'scenario', 'watchlist', 'fix'),
            split(47, strip, tabs(63, 'level2', 'ladder'), tabs(37, 'tape', 'auction')),
          ),
          tabs(28, 'orders', 'fills', 'reports'),
        ),
        tabs(25, 'why', 'ticket'),
      );
    case 'demo':
      return split(
        1,
        split(
          75,
          split(
            72,
            split(52, tabs(60, 'lessons', 'watchlist'), tabs(40, 'chart')),
            split(48, strip, tabs(62, 'level2', 'ladder'), tabs(38, 'tape', 'auction')),
          ),
          tabs(24, 'orders', 'parents', 'fills', 'positions', 'reports'),
        ),
        split(25, tabs(wide ? 50 : 59, 'ticket'), tabs(wide ? 50 : 41, 'why')),
      );
  }
}
