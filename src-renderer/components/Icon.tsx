import type { ReactNode } from 'react';

const PATHS = {
  play: 'M4.5 2.5v11l9-5.5z',
  pause: 'M5 3v10M11 3v10',
  previous: 'M4 3v10M12.5 3v10l-6.5-5z',
  next: 'M12 3v10M3.5 3v10l6.5-5z',
  down: 'M4.5 6.5 8 10l3.5-3.5',
  right: 'M6.5 4.5 10 8l-3.5 3.5',
  close: 'm4 4 8 8M12 4l-8 8',
  check: 'm3 8.5 3.5 3.5L13 4.5',
  plus: 'M8 3v10M3 8h10',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11',
  popout: 'M9.5 2.5h4v4M13.5 2.5 8 8M11.5 10v3.5h-9v-9H6',
  maximize: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  restore: 'M6 2.5V6H2.5M13.5 6H10V2.5M10 13.5V10h3.5M2.5 10H6v3.5',
  layout: 'M2 2.5h12v11H2zM6.5 2.5v11M6.5 8H14',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  theme: 'M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7z',
  rewind: 'M2.5 2.5v3.5H6M2.8 6A5.5 5.5 0 1 1 2.6 9M8 5.5V8.3l2 1.2',
  centre: 'M2 8h12M8 1.5V5.5M6 3.8l2 1.7 2-1.7M8 14.5v-4M6 12.2l2-1.7 2 1.7',
  warning: 'M8 2 14.5 13.5h-13zM8 6.5v3M8 11.5v.1',
  help: 'M8 14.5a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13zM6.2 6.3A1.8 1.8 0 1 1 8 8.2v.8M8 11.4v.1',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
