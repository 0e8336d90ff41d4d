import { app, session, shell, type WebPreferences } from 'electron';
import { isOutsideLink, isOwnPage, isPermitted, popOutSize } from './policy.ts';

/** No preload and no Node: the page reaches the market only through the host's socket, as in a browser. */
export const WEB_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
  // A popped-out panel is drawn by the main window's script, which must not slow down when that window is covered.
  backgroundThrottling: false,
};

/** Holds every window to the host's own pages. Call it once the app is ready, and before any window is made. */
export function guardWindows(hostUrl: () => string | null): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) => {
    answer(isPermitted(permission, requestingUrl, hostUrl()));
  });
  defaultSession.setPermissionCheckHandler((_contents, permission, origin) =>
    isPermitted(permission, origin, hostUrl()),
  );

  app.on('web-contents-created', (_event, contents) => {
    const stayHome = (event: { readonly url: string; preventDefault(): void }): void => {
      if (!isOwnPage(event.url, hostUrl())) event.preventDefault();
    };
    contents.on('will-frame-navigate', stayHome);
    contents.on('will-redirect', stayHome);
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(({ url, features }) => {
      if (isOwnPage(url, hostUrl())) {
        const size = popOutSize(features, contents.getZoomFactor());
        return {
          action: 'allow',
          overrideBrowserWindowOptions: { ...size, autoHideMenuBar: true, webPreferences: WEB_PREFERENCES },
        };
      }
      if (isOutsideLink(url)) void shell.openExternal(url);
      return { action: 'deny' };
    });
  });
}
