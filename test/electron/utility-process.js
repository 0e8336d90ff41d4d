import { fork } from 'node:child_process';

// Stands in for Electron's `process.parentPort`, which like this holds messages until it has a listener.
const PARENT_PORT = `
  const held = [];
  let listener = (event) => held.push(event);
  process.on('message', (data) => listener({ data }));
  process.parentPort = {
    postMessage: (message) => process.send(message),
    on(_name, next) { listener = next; held.splice(0).forEach(next); },
  };`;

/** A Node child process with the face of Electron's `UtilityProcess`. */
export function forkLikeElectron(entry, stdio = ['ignore', 'inherit', 'inherit']) {
  const child = fork(entry, {
    stdio: [...stdio, 'ipc'],
    execArgv: ['--import', `data:text/javascript,${encodeURIComponent(PARENT_PORT)}`],
  });
  return Object.assign(child, { postMessage: (message) => child.send(message, () => undefined) });
}
