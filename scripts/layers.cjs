// The rules for imports, which dependency-cruiser checks in `npm run lint`. docs/architecture.md explains the layers.

/** The folders in each folder, from the top down. One may import only those that come after it. */
const LAYERS = {
  renderer: ['app', 'ui', 'commands', 'teaching', 'panes', 'workspace', 'host', 'kit'],
  'renderer/ui': ['panels', 'dialogs', 'pictures', 'lesson-page', 'context'],
  'renderer/teaching': ['lecture', 'lessons'],
  'renderer/panes': ['profile', 'surface', 'pane', 'gl'],
  'shared/formula': ['answer', 'algebra', 'region'],
  shared: [
    'check',
    'formats',
    'practice',
    'document',
    'formula',
    'figure',
    'picking',
    'surface',
    'polygon',
    'mesh',
    'curve',
  ],
};

/** @type {(name: string, from: string, to: { path?: string, pathNot?: string }) => import('dependency-cruiser').IForbiddenRuleType} */
const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

const upward = Object.entries(LAYERS).flatMap(([root, folders]) => [
  ...folders.slice(1).map((folder, i) =>
    forbid('imports-run-down', `^${root}/${folder}/`, {
      path: `^${root}/(${folders.slice(0, i + 1).join('|')})/`,
    }),
  ),
  forbid('every-folder-has-a-layer', `^${root}/(?!(${folders.join('|')})/)[^/]+/`, {}),
]);

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    { name: 'no-circle-of-files', severity: 'error', from: {}, to: { circular: true } },
    ...upward,
    forbid('only-polygon-imports-clipper', '^(?!shared/polygon/|node_modules/)', { path: 'clipper2-ts' }),
    forbid('shared-stands-alone', '^shared/', { path: '^(main|renderer)/' }),
    forbid('main-knows-no-renderer', '^main/', { path: '^renderer/' }),
    forbid('renderer-knows-no-main', '^renderer/', { path: '^main/' }),
    forbid('panes-keep-apart', '^renderer/panes/profile/', { path: '^renderer/panes/surface/' }),
    forbid('lessons-are-pure', '^renderer/teaching/lessons/', {
      pathNot: '^(shared/|renderer/(teaching/lessons/|(panes/overlay|kit/numbers|kit/palette)\\.ts))',
    }),
    forbid('workspace-needs-no-dom', '^renderer/workspace/', {
      pathNot: '^(shared/|renderer/(workspace/|host/jobs/|host/host\\.ts)|node_modules/@preact/signals)',
    }),
    forbid('folders-of-shared-know-no-commands', '^shared/[^/]+/', {
      path: '^shared/(commands|menus|ipc)\\.ts',
    }),
    forbid('the-base-of-shared-imports-no-folder', '^shared/(?!ipc\\.ts)[^/]+$', { path: '^shared/[^/]+/' }),
  ],
  options: {
    // Type imports count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
