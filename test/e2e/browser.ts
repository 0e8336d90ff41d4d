import { findChromium } from '../../scripts/chromium.js';

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

export function launchOptions() {
  const executablePath = findChromium();
  return { ...(executablePath ? { executablePath } : { channel: 'chrome' }), args: QUIET };
}
