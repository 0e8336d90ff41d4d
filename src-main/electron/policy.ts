/** The chart library's licence asks for a link to its maker. It is the only address outside that the terminal has. */
const OUTSIDE_LINKS: readonly string[] = ['https://www.tradingview.com/'];

/** Whether an address is the terminal's own page or a popped-out panel's. Origins are compared whole, never by prefix. */
export function isOwnPage(address: string, hostUrl: string | null): boolean {
  const url = URL.parse(address);
  return url !== null && hostUrl !== null && url.protocol === 'http:' && url.origin === new URL(hostUrl).origin;
}

export function isOutsideLink(address: string): boolean {
  return OUTSIDE_LINKS.includes(address);
}

/** Copying a command line is all that the terminal asks for. */
export function isPermitted(permission: string, address: string, hostUrl: string | null): boolean {
  return permission === 'clipboard-sanitized-write' && isOwnPage(address, hostUrl);
}

export function scenariosIn(argv: readonly string[]): string[] {
  return argv.filter((argument) => /\.scenario$/i.test(argument) && !argument.startsWith('-'));
}

/** Chromium's own parser takes only `--data=DIR`. */
export function dataFolderIn(argv: readonly string[]): string | undefined {
  const at = argv.indexOf('--data');
  return at >= 0 ? argv[at + 1] : argv.find((argument) => argument.startsWith('--data='))?.slice('--data='.length);
}

/** Chromium's errors quote the page's address, and users send logs and screenshots to others. */
export function withoutToken(text: string): string {
  return text.replace(/token=[\w%-]+/g, 'token=…');
}

/**
 * The size of a pop-out's window. Dockview saves the inside of one, in the page's pixels, where Electron would take the
 * outside, in the screen's: the window would lose its frame and the zoom at every launch.
 */
export function popOutSize(features: string, zoom: number): { useContentSize: true; width: number; height: number } {
  const asked = new URLSearchParams(features.replaceAll(',', '&'));
  const scaled = (name: string, usual: number): number => Math.round(Number(asked.get(name)) * zoom) || usual;
  return { useContentSize: true, width: scaled('width', 800), height: scaled('height', 600) };
}
