import type { Codebase } from '@qvac/code/modules/codebase';
import { bareName, type Statement, splitOutsideBrackets } from '@qvac/code/syntax/sql';
import type { Place } from '@qvac/core/findings';
import { isMigration, isMigrationList, isRollback, seriesOf } from './paths.js';
import { upStatements } from './sql-statements.js';

export interface Table {
  made: Place;
  columns: Map<string, Place>;
  indexes: Map<string, Place>;
}

/** Something that a statement makes, and where an earlier one made it already. */
export interface Clash {
  what: 'table' | 'column' | 'index';
  name: string;
  earlier: Place;
}

const NAME = String.raw`([^\s(,]+)`;
const CREATE_TABLE = new RegExp(String.raw`^create\s+table\s+(if\s+not\s+exists\s+)?${NAME}\s*\(([\s\S]*)\)`, 'i');
const CREATE_INDEX = new RegExp(
  String.raw`^create\s+(?:unique\s+)?index\s+(?:concurrently\s+)?(if\s+not\s+exists\s+)?${NAME}\s+on\s+(?:only\s+)?${NAME}`,
  'i',
);
export const ALTER_TABLE = /^alter\s+table\s+(?:if\s+exists\s+)?(?:only\s+)?(\S+)\s+([\s\S]*)/i;
const NOT_A_COLUMN = /^(constraint|primary|foreign|unique|check|key|index|exclude|like|fulltext|spatial|partition)\b/i;

export const columnsOf = ({ masked }: Statement): string[] =>
  splitOutsideBrackets(CREATE_TABLE.exec(masked)?.[3] ?? '').flatMap((part) =>
    NOT_A_COLUMN.test(part) ? [] : bareName(part.split(/\s/)[0] as string),
  );

/** The tables that a run of statements surely leaves. Whatever a statement may have undone is forgotten. */
export class Schema {
  readonly tables = new Map<string, Table>();

  /** The state after every migration of a series in one revision, or after those that are wanted. */
  static after(codebase: Codebase, like: string, isWanted: (path: string) => boolean = () => true): Schema {
    const schema = new Schema();
    const paths = codebase.snapshot
      .paths()
      .filter(
        (path) =>
          (isMigration(path) || isMigrationList(path)) &&
          !isRollback(path) &&
          seriesOf(path) === seriesOf(like) &&
          isWanted(path),
      )
      .sort(new Intl.Collator('en', { numeric: true }).compare);
    codebase.snapshot.preload(paths);
    for (const file of paths.flatMap((path) => codebase.file(path) ?? [])) {
      schema.forgetNamedIn(file.path, file.text);
      for (const statement of upStatements(file)) schema.apply(statement, file.path);
    }
    return schema;
  }

  /** Code can drop and rename through a library's calls, which are not followed. */
  forgetNamedIn(path: string, text: string): void {
    if (
      /\.sql$/i.test(path) ||
      isMigrationList(path) ||
      !/(drop|remove|rename|delete)[\w.]*[( ]\s*[:"'\w]+\s*[,)=]/i.test(text)
    )
      return;
    for (const name of this.tables.keys()) if (text.toLowerCase().includes(name)) this.tables.delete(name);
  }

  apply(statement: Statement, file: string): Clash[] {
    const { masked, line, endLine } = statement;
    const place = { file, line, endLine };
    const add = (
      what: Clash['what'],
      names: Map<string, Place> | undefined,
      name: string,
      isGuarded: unknown,
    ): Clash[] => {
      const earlier = names?.get(name);
      if (!earlier) names?.set(name, place);
      return earlier && !isGuarded ? [{ what, name, earlier }] : [];
    };
    const [, ifNew, created] = CREATE_TABLE.exec(masked) ?? [];
    if (created) {
      const earlier = this.tables.get(this.key(created))?.made;
      if (!earlier)
        this.tables.set(this.key(created), {
          made: place,
          columns: new Map(columnsOf(statement).map((name) => [name, place])),
          indexes: new Map(),
        });
      return earlier && !ifNew ? [{ what: 'table', name: bareName(created), earlier }] : [];
    }
    const [, ifAbsent, index, indexed = ''] = CREATE_INDEX.exec(masked) ?? [];
    if (index) return add('index', this.tables.get(this.key(indexed))?.indexes, bareName(index), ifAbsent);
    const [, altered, actions = ''] = ALTER_TABLE.exec(masked) ?? [];
    if (altered)
      return splitOutsideBrackets(actions).flatMap((action) => {
        const table = this.tables.get(this.key(altered));
        const [, guard, added] = /^add\s+(?:column\s+)?(if\s+not\s+exists\s+)?(\S+)/i.exec(action) ?? [];
        if (added) return NOT_A_COLUMN.test(added) ? [] : add('column', table?.columns, bareName(added), guard);
        this.alter(this.key(altered), action);
        return [];
      });
    if (!/\b(drop|rename|alter\s+index|sp_rename)\b/i.test(statement.text)) return [];
    for (const word of statement.text.toLowerCase().match(/\w+/g) ?? []) {
      if (!/^\w+\s+(index|trigger|policy)/i.test(masked)) this.tables.delete(word);
      for (const { indexes } of this.tables.values()) indexes.delete(word);
    }
    return [];
  }

  /** A table in another schema is another table. */
  private key(name: string): string {
    return name
      .replace(/["`[\]]/g, '')
      .toLowerCase()
      .replace(/^(public|dbo|main)\./, '');
  }

  private alter(key: string, action: string): void {
    const table = this.tables.get(key);
    const [, renamed] = /^rename\s+(?:to|as)\s+(\S+)/i.exec(action) ?? [];
    if (renamed) {
      this.tables.delete(key);
      this.tables.delete(this.key(renamed));
      if (table) this.tables.set(this.key(renamed), table);
    } else if (/^(drop|rename|change)\b/i.test(action)) {
      const [gone = '', successor] = action
        .replace(/^\w+\s+(column\s+)?(if\s+exists\s+)?/i, '')
        .split(/\s+(?:to\s+)?/i)
        .map(bareName);
      const made = table?.columns.get(gone);
      table?.columns.delete(gone);
      if (made && successor && !/^drop/i.test(action)) table?.columns.set(successor, made);
      if (!/^drop\s+constraint/i.test(action)) table?.indexes.clear();
    }
  }
}
