import type { Node } from '@qvac/code/javascript/nodes';
import {
  ancestorsOf,
  calledName,
  dottedName,
  isCall,
  isMember,
  lineOf,
  linesOf,
  parentOf,
  stringOf,
} from '@qvac/code/javascript/nodes';
import type { Script } from '@qvac/code/javascript/script';
import type { SourceFile } from '@qvac/code/source-file';
import type { Lines } from '@qvac/code/syntax/recovery';
import type { Tree } from '@qvac/code/syntax/tree';
import { callAt, callsIn } from '@qvac/code/syntax/tree-calls';
import { idleParts, isIdle } from './sql-statements.js';

/** A step that a migration takes through its framework, and not in SQL. */
export interface Step extends Lines {
  effect: 'drops' | 'requires';
  text: string;
}

const DROPS =
  /^(drop_?(table(IfExists)?|columns?|join_table|AllTables|Timestamps|SoftDeletes|ConstrainedForeignId|Collection)|remove_?(columns?|field|reference|belongs_to|timestamps)|Delete(Model|Table|Column)|truncate(_?table)?s?)$/i;
/** These words drop something only on a table or a schema. */
const DROPS_ON = /^(Schema\.(connection\(\)\.)?drop(IfExists)?|\$this\.table\(\)\.drop|Delete\.(Table|Column))$/;
const EMPTIES =
  /^(knex|db|trx|DB\.table)\(\)\.(del|delete)$|\.objects(\.all\(\))?\.delete$|^[A-Z]\w*\.(delete|destroy)_all$/;
const WITH_NO_GRAMMAR =
  /<drop(Column|Table)\b|^\s*- drop(Column|Table):|^\s*(remove(_if_exists)?[( ]:|drop(_if_exists)?[( ]table\b)/;

function* inScript(script: Script): Generator<Step> {
  for (const call of script.nodes('CallExpression')) {
    const [name, callee, text] = [calledName(call), dottedName(call.callee), script.source(call)];
    const names = call.arguments
      .flatMap((item): (Node | null)[] => (item.type === 'ArrayExpression' ? item.elements : [item]))
      .flatMap((item) => stringOf(item) ?? []);
    const line = isMember(call.callee) ? lineOf(call.callee.property) : lineOf(call);
    const emptiesAll =
      name === 'bulkDelete' && /^(null|\{\s*\}|)$/.test(call.arguments[1] ? script.source(call.arguments[1]) : '');
    if (DROPS.test(name) && names.length)
      yield { ...linesOf(call), line, effect: 'drops', text: `${name}(${names.join(', ')})` };
    else if (
      (DROPS.test(name) && (!call.arguments.length || isMember(call.callee))) ||
      EMPTIES.test(callee) ||
      emptiesAll
    ) {
      if (!isMember(parentOf(call)) || DROPS.test(name)) yield { ...linesOf(call), effect: 'drops', text };
    }
    // Calls are chained, so only the nearest says which table this is.
    const alters = (): boolean =>
      /^(alterTable|table)$/.test(
        ancestorsOf(call)
          .filter(isCall)
          .map(calledName)
          .find((own) => /table/i.test(own)) ?? '',
      );
    const isWhole = !isMember(parentOf(call));
    if (
      (isWhole && /\.notNullable\b/.test(callee) && !/\.(defaultTo|alter)\b/.test(callee) && alters()) ||
      (name === 'addColumn' && /allowNull:\s*false|notNull:\s*true|\.notNull\(\)/.test(text) && !/default/i.test(text))
    )
      yield { ...linesOf(call), effect: 'requires', text };
  }
}

function* inTree(tree: Tree): Generator<Step> {
  for (const { node, name, callee } of callsIn(tree)) {
    const { line, endLine, text } = node;
    const changesTable = callAt(node.closest('call'))?.name === 'change_table';
    const isDropped =
      DROPS.test(name) ||
      DROPS_ON.test(callee) ||
      EMPTIES.test(callee) ||
      (changesTable && /^remove(_(references|belongs_to|timestamps))?$/.test(name));
    if (isDropped) yield { line, endLine, effect: 'drops', text };
    const adds =
      /^(add_column|add_reference|AddColumn)$/.test(name) || (changesTable && !/^(change|remove|index)/.test(name));
    if (
      adds &&
      /nullable\s*[=:]\s*[fF]alse|null:\s*false/.test(text) &&
      !/server_default|default\w*:|Identity|computed/.test(text)
    )
      yield { line, endLine, effect: 'requires', text };
  }
}

/** What a migration does on the way up through Rails, Django, Alembic, Knex, Laravel, Entity Framework and their like. */
export function stepsIn(file: SourceFile): Step[] {
  const idle = idleParts(file);
  const byText = (): Step[] =>
    file
      .lines()
      .flatMap((text, n) => (WITH_NO_GRAMMAR.test(text) ? { line: n + 1, endLine: n + 1, effect: 'drops', text } : []));
  const steps = file.script ? [...inScript(file.script)] : file.tree ? [...inTree(file.tree)] : byText();
  return steps.filter(({ line, text }) => !isIdle(idle, line, text));
}
