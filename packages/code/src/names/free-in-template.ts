import { addTo } from '@qvac/core/collections';
import { lineFinder } from '@qvac/core/text/lines';
import { holds } from '../search/word-index.js';
import { blank } from '../syntax/recovery.js';
import { isMark, tokenize } from '../syntax/tokens.js';
import { isKnownGlobal } from './free-in-script.js';

const EXPRESSION =
  /(?<=\{\{)[\s\S]*?(?=\}\})|(?<=\s(?:[:@][\w.:-]+|v-(?:if|else-if|show|model|html|text|bind|on|for)[\w.:-]*)=")[^"]*/g;
const DECLARES =
  /\bv-for="[^"]*?\s(?:in|of)\s|(?:\sv-slot[^=\s]*|\s#[^=\s]+|\sslot-scope|\sgeneric)="[^"]*"|\([^()]*\)\s*=>|\w+\s*=>|\b(?:const|let|as|function)\b[^="]*/g;
const KEYWORDS =
  /^(true|false|null|undefined|typeof|instanceof|new|in|of|if|else|return|void|async|await|delete|as|function|const|let)$/;

/** The lines on which a Vue template reads a name that its own file never spells anywhere else. */
export function freeInTemplate(text: string): Map<string, number[]> {
  const free = new Map<string, number[]>();
  const scripts = text.match(/<script\b[\s\S]*?<\/script>/g)?.join('\n') ?? '';
  // These bring in names from another file.
  if (
    !scripts ||
    /\b(mixins|extends)\b|\.\.\.(?!map[A-Z])\w|defineProps(<\s*[^{\s]|\(\w)|<script[^>]* src=|\bv-pre\b|\bprops(,|: \w)|\breturn \w+\(|[}\w] & [{\w]/.test(
      scripts,
    )
  )
    return free;
  const markup = text.replace(/<(script|style|i18n|docs)\b[\s\S]*?<\/\1>|<!--[\s\S]*?-->/g, blank);
  const declared = `${scripts} ${markup.match(DECLARES)?.join(' ')}`;
  const lineAt = lineFinder(text);
  for (const { 0: source, index } of markup.matchAll(EXPRESSION)) {
    const tokens = tokenize('expression.js', source);
    for (const [n, { kind, text: name, start }] of tokens.entries()) {
      const isKey = isMark(tokens[n + 1], ':') && isMark(tokens[n - 1], '{', ',');
      if (
        kind !== 'word' ||
        isKey ||
        isMark(tokens[n - 1], '.', '?.', '|', '&') ||
        name.startsWith('$') ||
        KEYWORDS.test(name)
      )
        continue;
      const dashed = name.replace(/[A-Z]/g, '-$&').toLowerCase();
      if (
        !isKnownGlobal(name) &&
        !holds(declared, name) &&
        !holds(scripts, dashed) &&
        !(name === 'modelValue' && scripts.includes('defineModel'))
      )
        addTo(free, name, lineAt(index + start));
    }
  }
  return free;
}
