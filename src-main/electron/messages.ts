import type { Bilingual } from '../../shared/wording/bilingual.ts';

/** The token goes by message, since a command line can be read by other programs. */
export type ToHost =
  | { readonly type: 'start'; readonly port: number; readonly token: string; readonly data: string | undefined }
  | { readonly type: 'stop' };

export type FromHost =
  | { readonly type: 'ready'; readonly url: string; readonly port: number }
  | { readonly type: 'refused'; readonly text: Bilingual };
