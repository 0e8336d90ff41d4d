import { ensureBuilt } from './build.js';
import { ensureChromium } from './chromium.js';
import { ensureInstalled } from './install.js';
import { enterRuntime } from './runtime.js';
import { tool } from './tools.js';

ensureInstalled();
await enterRuntime();
await ensureBuilt();
const unit = tool('vitest', ['run', '--config', '.config/vitest.config.ts']);
ensureChromium();
const screen = tool('playwright', ['test', '--config', '.config/playwright.config.ts']);
process.exit(unit && screen ? 0 : 1);
