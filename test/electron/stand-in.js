// Stands in for the `electron` module, in a Node process that runs the built shell. It follows Electron's documentation
// and source for the little that the shell uses, and draws nothing. It tells the test what the shell does, by message.
import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { forkLikeElectron } from './utility-process.js';

/** How this launch differs from a plain one. A test may change it while the app runs. */
export const world = JSON.parse(process.env.STAND_IN);

const tell = (what, facts = {}) => process.send({ what, ...facts });

/** Returns whether the event's default action goes ahead. */
function fire(emitter, name, ...rest) {
  let allowed = true;
  emitter.emit(name, { preventDefault: () => (allowed = false) }, ...rest);
  return allowed;
}

export const windows = [];
const paths = { userData: join(world.home, 'user-data') };
let [ready, quitting] = [false, false];

function needsReady(name) {
  if (!ready) throw new Error(`${name} can only be used after the app is ready`);
}

function shutDown() {
  if (fire(app, 'will-quit')) app.exit(0);
  quitting = false;
}

export const app = Object.assign(new EventEmitter(), {
  name: 'Boardlot',
  getVersion: () => '0.0.0',
  getLocale: () => (needsReady('getLocale'), world.locale ?? 'en-CA'),
  getPath: (name) => paths[name],
  setPath: (name, path) => (paths[name] = path),
  // There is no `enableSandbox`, so a shell that would drop the AppImage's `--no-sandbox` fails here.
  setAboutPanelOptions() {},
  requestSingleInstanceLock: () => !world.running,
  whenReady: () => new Promise((resolve) => setImmediate(() => resolve((ready = true)))),
  quit() {
    if (quitting || !(quitting = fire(app, 'before-quit'))) return;
    if (windows.length === 0) return shutDown();
    // In the order of macOS: the newest first.
    for (const window of windows.toReversed()) window.close();
  },
  exit: (code) => process.send({ what: 'exit' }, () => process.exit(code)),
});

class WebContents extends EventEmitter {
  destroyed = false;
  drawn = false;
  isDestroyed = () => this.destroyed;
  getZoomFactor = () => world.zoom ?? 1;
  setWindowOpenHandler = (handler) => (this.openHandler = handler);

  async loadURL(url) {
    tell('load', { url });
    this.drawn = false;
    const response = world.page === 'unreachable' ? null : await fetch(url).catch(() => null);
    if (world.page === 'crashes') return fire(this, 'render-process-gone', { reason: 'launch-failed', exitCode: 1002 });
    if (!response) {
      fire(this, 'did-fail-load', -102, 'ERR_CONNECTION_REFUSED', url, true);
      fire(this, 'did-finish-load');
      throw new Error(`ERR_CONNECTION_REFUSED (-102) loading '${url}'`);
    }
    this.drawn = (await response.text()).includes('id="root"') && world.page !== 'blank';
    fire(this, 'did-navigate', url, response.status, response.statusText);
    if (!this.drawn) this.emit('console-message', { level: 'error', message: `TypeError at ${url}` });
    fire(this, 'did-finish-load');
    if (world.page === 'blank') world.endLongWait();
  }

  executeJavaScript(script) {
    tell('script', { script });
    return new Promise((resolve) => this.drawn && resolve());
  }

  /** The page's `window.open`. */
  open(url, features) {
    const { action, overrideBrowserWindowOptions } = this.openHandler({ url, features });
    if (action === 'allow') new BrowserWindow({ title: 'pop-out', ...overrideBrowserWindowOptions });
  }
}

export class BrowserWindow extends EventEmitter {
  webContents = new WebContents();
  isMinimized = () => false;
  focus = () => tell('focus');

  constructor(options) {
    super();
    needsReady('BrowserWindow');
    if (world.page === 'no-window') throw new Error('no display');
    this.title = options.title;
    windows.push(this);
    fire(app, 'web-contents-created', this.webContents);
    tell('window', { options });
  }

  close() {
    tell('close', { title: this.title });
    setImmediate(() => this.destroy());
  }

  destroy() {
    if (this.webContents.destroyed) return;
    this.webContents.destroyed = true;
    windows.splice(windows.indexOf(this), 1);
    this.emit('closed');
    if (windows.length === 0 && quitting) shutDown();
  }
}

export const hosts = [];
export const utilityProcess = {
  fork(entry, _args, { stdio }) {
    needsReady('utilityProcess');
    hosts.push(forkLikeElectron(world.hostEntry ?? entry, stdio));
    return hosts.at(-1);
  },
};

let box = null;
export const dialog = {
  showErrorBox: (title, content) => tell('error-box', { title, content }),
  showMessageBox: (...args) =>
    new Promise((resolve) => {
      box = { resolve, ...args.at(-1) };
      tell('box', args.at(-1));
    }),
};

export function press(label) {
  if (!box.buttons.includes(label)) throw new Error(`no button says ${label}`);
  box.resolve({ response: box.buttons.indexOf(label) });
}

export const shell = {
  openExternal: async (url) => void tell('browser', { url }),
  showItemInFolder: (path) => tell('show-file', { path }),
};

export const Menu = {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menus) => tell('menu', { menus }),
};

export const session = {
  defaultSession: Object.assign(new EventEmitter(), {
    setPermissionRequestHandler() {},
    setPermissionCheckHandler() {},
  }),
};

/** Plays a download that ends in this state, or that stalls as on a full disk. */
export function download(url, state) {
  const item = Object.assign(new EventEmitter(), {
    getURL: () => url,
    getFilename: () => 'case.scenario',
    getSavePath: () => '',
    setSaveDialogOptions: (options) => tell('save-dialog', options),
    cancel: () => fire(item, 'done', 'cancelled'),
  });
  fire(session.defaultSession, 'will-download', item, windows[0].webContents);
  if (state === 'stalled') fire(item, 'updated', 'interrupted');
  else fire(item, 'done', state);
}
