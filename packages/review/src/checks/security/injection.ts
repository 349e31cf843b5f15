import type { Severity } from '@qvac/core/findings';
import { code } from '@qvac/core/text/words';
import type { Check, Hit } from '../check.js';
import type { Hole, Sink } from './built-text.js';
import { scriptSinks } from './script-sinks.js';
import { treeSinks } from './tree-sinks.js';

const SQL =
  /\b(select\b[\s\S]*\bfrom|insert\s+into|update\b[\s\S]*\bset|delete\s+from|(drop|alter|create|truncate)\s+table)\b/i;
const VALUE_POSITION = /([=<>]|\b(like|in\s*\(|values\s*\([^)]*))\s*$/i;
const MEANT_AS_HTML = /html|svg|markup|saniti[sz]ed|safe|escaped|css|icon/i;

const ADVICE = {
  sql: ['is built into this SQL, so a quote in it changes the query', 'Pass it as a query parameter.'],
  shell: [
    'is built into a shell command, so `;` or `$(…)` in it runs another command',
    'Pass the program and its arguments as a list, with no shell.',
  ],
  eval: ['is run as code', 'Parse it as data, or look the action up in a table.'],
  html: [
    'becomes HTML without escaping, so a `<script>` or `onerror` in it runs',
    'Set it as text, or sanitise it first.',
  ],
} as const;

/** How sure we are that a value is dangerous at this place. `before` is the fixed text ahead of it. */
function gradeOf(kind: Sink['kind'], hole: Hole, before: string, fixed: string): Severity | undefined {
  if (
    hole.source === 'safe' ||
    (kind === 'sql' && fixed && !SQL.test(fixed)) ||
    (kind === 'response' && !/<\w+/.test(fixed))
  )
    return undefined;
  if (hole.source === 'request')
    return kind === 'sql' && !fixed ? undefined : kind === 'html' || kind === 'response' ? 'high' : 'critical';
  const fromCaller = hole.source === 'parameter';
  if (kind === 'eval') return fromCaller ? 'high' : 'medium';
  // Table names and ready-made clauses cannot be parameters, so only a value's place counts.
  if (kind === 'sql')
    return fixed && (before.split("'").length % 2 === 0 || VALUE_POSITION.test(before))
      ? fromCaller
        ? 'high'
        : 'low'
      : undefined;
  if (kind === 'shell') return fixed && fromCaller ? 'high' : undefined;
  return fromCaller && !MEANT_AS_HTML.test(hole.text) ? 'medium' : undefined;
}

function judge({ kind, text, place }: Sink, isProduct: boolean): Hit[] {
  const fixedIn = (parts: Sink['text']): string =>
    parts.map((part) => (typeof part === 'string' ? part : text.length > 1 ? '?' : '')).join('');
  const graded = text.flatMap((hole, n) => {
    const severity = typeof hole === 'object' && gradeOf(kind, hole, fixedIn(text.slice(0, n)), fixedIn(text));
    return severity ? { hole: hole as Hole, severity } : [];
  });
  const worst =
    graded.find(({ hole }) => hole.source === 'request') ??
    graded.find(({ hole }) => hole.source === 'parameter') ??
    graded[0];
  if (!worst) return [];
  const { hole, severity } = worst;
  const topic = kind === 'response' ? 'html' : kind;
  const [effect, fix] = ADVICE[topic];
  const fromRequest = hole.source === 'request';
  return [
    {
      ...place,
      rule: topic === 'eval' ? 'security/eval' : `security/${topic}-injection`,
      fix,
      // A developer's own script has no attacker among its callers.
      severity: isProduct || fromRequest ? severity : 'low',
      confidence: fromRequest ? 95 : 80,
      message: `${code(hole.text, 80)}${fromRequest ? ' comes from the request and' : ''} ${effect}.`,
    },
  ];
}

export const injection: Check = {
  rules: {
    'security/sql-injection': {
      severity: 'high',
      confidence: 80,
      summary: 'A parameter is built into SQL where a value goes. Critical for request input.',
    },
    'security/shell-injection': {
      severity: 'high',
      confidence: 80,
      summary: 'A parameter is built into a shell command. Critical for request input.',
    },
    'security/eval': {
      severity: 'high',
      confidence: 80,
      summary: 'Text that is not fixed is run as code. Critical for request input.',
    },
    'security/html-injection': {
      severity: 'medium',
      confidence: 80,
      summary: 'A parameter becomes HTML without escaping. High for request input.',
    },
  },
  roles: ['product', 'tooling'],
  inFile(file) {
    const tree = file.python ?? file.go;
    return [...(file.script ? scriptSinks(file.script) : tree ? treeSinks(tree) : [])].flatMap((sink) =>
      judge(sink, file.role === 'product'),
    );
  },
};
