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
  explain: ['market', 'store', 'agents'],
  cases: ['market', 'scenario', 'explain'],
  import: ['market', 'files', 'fix/codec'],
  reports: ['market', 'files', 'agents'],
  views: [...DAY, 'explain', 'reports'],
  training: [...DAY, 'scenario', 'reports'],
  'fix/gateway': [...DAY, 'views', 'fix/codec'],
  server: HOST,
  electron: [...HOST, 'server'],
  cli: [...HOST, 'server'],
};

// What each folder of src-renderer may import, besides itself and shared/. Only main.tsx finds the features.
const SCREEN = {
  styles: [],
  locales: [],
  components: ['locales'],
  app: ['locales', 'components'],
  services: ['locales', 'components', 'app'],
  features: ['locales', 'components', 'app', 'services'],
};

// What each service may import of the others. It can name only those above it, so they never form a circle.
const SERVICES = {
  day: [],
  blotter: ['day'],
  fees: [],
  files: [],
  help: [],
  hotkeys: [],
  book: ['day'],
  scenario: ['files'],
  entry: ['day', 'blotter'],
  ticket: ['day', 'blotter', 'entry'],
  practice: ['day', 'files', 'ticket'],
};
for (const [place, [name, used]] of Object.entries(SERVICES).entries()) {
  const later = used.find((each) => !Object.keys(SERVICES).slice(0, place).includes(each));
  if (later) throw new Error(`The service ${name} may not import ${later}, which is not listed above it`);
}
const MARKET_QUERIES = [
  'market',
  'replay',
  'symbol-view',
  'sides',
  'order',
  'protection',
  'dark-price',
  'dark-priority',
  'drk-price',
];

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

/** Holds each folder under `root` to its row of the table, and refuses a folder that has no row. */
const layers = (prefix, root, table) => [
  ...Object.entries(table).map(([layer, below]) =>
    rule(
      `${prefix}-${layer}`,
      { path: `^${root}/${layer}/` },
      { path: `^${root}/`, pathNot: `^${root}/(${[layer, ...below].join('|')})/` },
    ),
  ),
  rule(
    `${prefix}-unknown`,
    { path: `^${root}/`, pathNot: `^${root}/(main\\.tsx$|(${Object.keys(table).join('|')})/)` },
    {},
  ),
];

module.exports = {
  forbidden: [
    ...layers('layer', 'src-main', LAYERS),
    ...layers('screen', 'src-renderer', SCREEN),
    ...layers('service', 'src-renderer/services', SERVICES),
    rule(
      'features-apart',
      { path: '^(src-renderer/features/[^/]+/)' },
      { path: '^src-renderer/features/', pathNot: '^$1' },
    ),
    rule('features-found-by-folder', { path: '^src-renderer/main\\.tsx$' }, { path: '^src-renderer/features/' }),
    rule('layer-host', { path: '^src-main/' }, { path: '^src-renderer/' }),
    rule('layer-unknown', { path: '^src-main/', pathNot: `^src-main/(${Object.keys(LAYERS).join('|')})/` }, {}),
    // Explanations and cases ask the market's queries and its rule functions, and never reach into its books.
    rule(
      'ask-the-market',
      { path: '^src-main/(explain|cases|import)/' },
      { path: '^src-main/market/', pathNot: `/(${MARKET_QUERIES.join('|')})\\.ts$` },
    ),
    rule('layer-shared', { path: '^shared/' }, { path: '^src-' }),
    rule('layer-renderer', { path: '^src-renderer/' }, { path: '^src-main/' }),
    rule('no-node', { path: '^(shared|src-renderer|src-main/(market|agents))/' }, { dependencyTypes: ['core'] }),
    rule('electron-in-its-shell', { pathNot: '^src-main/electron/' }, { path: 'node_modules/electron/' }),
    rule('no-cycle', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
