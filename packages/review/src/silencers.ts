import type { SourceFile } from '@qvac/code/source-file';
import { familyOf } from '@qvac/core/findings';
import type { Hit } from './checks/check.js';

/** A `qvac-ignore <rule>: reason` comment. */
export interface Silencer {
  file: string;
  line: number;
  rule: string;
  reason: string;
}

const SILENCER = /(?:\/\/|#|--|\/\*|^\s*\*)\s*qvac-ignore\s+([\w@./-]+)\s*:\s*(\S.*?)\s*(?:\*\/\}?|-->)?\s*$/;

export function silencersIn(file: SourceFile): Silencer[] {
  if (!file.text.includes('qvac-ignore')) return [];
  const hasTree = (file.script || file.tree) && !/\.(vue|svelte)$/.test(file.path);
  return file.lines().flatMap((text, n) => {
    const [, rule, reason] = (text.includes('qvac-ignore') && SILENCER.exec(text)) || [];
    const inComment = (): boolean =>
      file.comments.some(
        ({ line, endLine, text: comment }) => line <= n + 1 && n + 1 <= endLine && comment.includes('qvac-ignore'),
      );
    return rule && reason && /[\p{L}\p{N}]/u.test(reason) && (!hasTree || inComment())
      ? { file: file.path, line: n + 1, rule, reason }
      : [];
  });
}

/** A silencer covers its own line, or the next one if it stands alone. */
export function isSilenced(hit: Hit, file: SourceFile | undefined): boolean {
  const standsAlone = (line: number): boolean => /^\s*(\/\/|#|--|\{?\/\*|\*|<!--)/.test(file?.lines()[line - 1] ?? '');
  return (file && !hit.side ? silencersIn(file) : []).some(
    ({ rule, line }) =>
      (rule === hit.rule || rule === familyOf(hit.rule)) &&
      (line === hit.line || (line + 1 === hit.line && standsAlone(line))),
  );
}
