import { isFixture } from '@qvac/code/files/role';

/** A numbered or dated file in a migrations folder, or a Flyway script. */
export const isMigration = (path: string): boolean =>
  !isFixture(path) &&
  !/\.(test|spec)\.|_test\./.test(path) &&
  /(^|\/)(migrations?|migrate|drizzle|changelog)\/(.*\/)?([^/]*\.sql|v?\d[^/]*\.(py|rb|[mc]?[jt]s))$|(^|\/)(alembic|migrations)\/versions\/[^/_][^/]*\.py$|(^|\/)V\d[\d._]*__[^/]*\.sql$/i.test(
    path,
  );

/** Undoing a migration is meant to drop what it made. */
export const isRollback = (path: string): boolean => /(^|[/._-])(down|undo|rollback|revert)(\.sql$|\/)/i.test(path);
