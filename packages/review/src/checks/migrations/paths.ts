import { isFixture } from '@qvac/code/files/role';

const IN_FOLDER =
  /(^|\/)((\w+[_-])?migrations?|migrate|drizzle|changelog|post_migrate)\/(.*\/)?([^/]*\.sql|(v|m|migration|version)?[_-]?\d[^/]*\.(py|rb|[mc]?[jt]s|php|cs|go|exs|java|kt))$/i;
const BY_NAME =
  /(^|\/)(alembic|migrations)\/versions\/[^/_][^/]*\.py$|(^|\/)V\d[\d._]*__[^/]*\.(sql|java|kt)$|(^|\/)changelog\/.*\.(xml|ya?ml)$/i;

const isReal = (path: string): boolean => !isFixture(path) && !/\.(test|spec|designer)\.|_test\./i.test(path);

/** A numbered or dated file in a migrations folder, a Flyway script or a Liquibase changelog. */
export const isMigration = (path: string): boolean => isReal(path) && (IN_FOLDER.test(path) || BY_NAME.test(path));

/** One source file that lists every migration in order. */
export const isMigrationList = (path: string): boolean =>
  isReal(path) && /(^|\/)migrations?\.(go|py|rb|rs|kt|java|[jt]s)$/i.test(path);

/** Undoing a migration is meant to drop what it made. */
export const isRollback = (path: string): boolean =>
  /(^|[/._-])(down|undo|rollback|revert)(\.sql$|\/)/i.test(path) || /(^|\/)U\d[\d._]*__[^/]*$/.test(path);

/** Flyway runs these again whenever they change, and graphile-migrate does so with its current one. */
export const isRepeatable = (path: string): boolean =>
  /(^|\/)(R__[^/]*|(before|after)[A-Z]\w*\.sql|current\.sql)$/.test(path);

/** The same for migrations that run one after another on one database. Each dialect has its own folder or suffix. */
export const seriesOf = (path: string): string =>
  isMigrationList(path)
    ? path
    : `${path.replace(/\/?(v?\d[^/]*\/.*|[^/]*)$/i, '')} ${/[._-](mysql|postgres\w*|sqlite3?|mssql|cockroach)\b/i.exec(path.replace(/.*\//, ''))?.[1] ?? ''}`;
