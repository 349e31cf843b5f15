/** `tooling` is code that developers run and users do not: scripts, examples, benchmarks, build settings. */
export type Role = 'product' | 'test' | 'tooling';

const TEST =
  /(^|\/)(__tests?__|__mocks__|__fixtures__|tests?|specs?|e2e|cypress|regress|fixtures?|testdata|testing|test[-_]?(utils|helpers)|[\w.]+[-_.]tests?)\/|\.(test|spec|test-d|cy|e2e)\.|(^|\/)(test_[^/]*|conftest|tests)\.py$|_(test|spec)\.(py|go|rb|rs|ts|js)$|(^|\/)(setupTests|test[-_]?(utils|helpers))\./i;
const TEST_CLASS = /[a-z\d](Tests?|IT)\.(java|cs|php)$/;
const TOOLING =
  /(^|\/)(scripts?|examples?|demos?|samples?|bench|benchmarks?|docs?|dev-docs|playground|\.[\w-]+)\/|^(tools|tasks|hack|playwright)\/|\.(config|stories|bench)\.\w+$|(^|\/)(setup|noxfile|manage)\.py$|(^|\/)(gulp|grunt)file\./i;

export const roleOf = (path: string): Role =>
  TEST.test(path) || TEST_CLASS.test(path) ? 'test' : TOOLING.test(path) ? 'tooling' : 'product';

/** Input for tests, which is often broken on purpose. */
export const isFixture = (path: string): boolean =>
  /(^|\/)(__fixtures__|fixtures?|testdata|__snapshots__|tests?\/(\w*cases|data))\//i.test(path);
