// What each folder of src-main may import, besides itself and shared/. The one-way arrows of docs/architecture.md.
const READERS = ['explain', 'cases', 'import', 'reports'];
const DAY = ['market', 'store', 'files', 'agents', 'day'];
const HOST = [...DAY, ...READERS, 'scenario', 'views', 'training', 'fix/codec', 'fix/gateway'];
const LAYERS = {
  market: [],
  store: [],
  files: [],
  'fix/codec': [],
  agents: ['market', 'files'],
  day: ['market', 'store', 'agents'],
  scenario: DAY,
  explain: ['market', 'store'],
  cases: ['market', 'scenario', 'explain'],
  import: ['market', 'files', 'fix/codec'],
  reports: ['market', 'files'],
  views: [...DAY, 'explain', 'reports'],
  training: [...DAY, 'scenario', 'reports'],
  'fix/gateway': [...DAY, 'views', 'fix/codec'],
  server: HOST,
  electron: [...HOST, 'server'],
  cli: [...HOST, 'server'],
};

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...Object.entries(LAYERS).map(([layer, below]) =>
      rule(
        `layer-${layer}`,
        { path: `^src-main/${layer}/` },
        { path: '^src-', pathNot: `^src-main/(${[layer, ...below].join('|')})/` },
      ),
    ),
    rule('layer-unknown', { path: '^src-main/', pathNot: `^src-main/(${Object.keys(LAYERS).join('|')})/` }, {}),
    rule('layer-shared', { path: '^shared/' }, { path: '^src-' }),
    rule('layer-renderer', { path: '^src-renderer/' }, { path: '^src-main/' }),
    rule('no-node', { path: '^(shared|src-renderer|src-main/(market|agents))/' }, { dependencyTypes: ['core'] }),
    rule('electron-in-its-shell', { pathNot: '^src-main/electron/' }, { path: 'node_modules/electron/' }),
    rule('no-cycle', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
