import { addTo, sum, unique } from '@qvac/core/collections';
import { clip, wordsOf } from '@qvac/core/text/words';

/** A named function, class, type or constant. */
export interface Declared {
  file: string;
  line: number;
  name: string;
  /** The stems of its name, and of its heading, comment and file. */
  nameStems: string[];
  nearStems: string[];
}

const DECLARATION =
  /^(?:\s*(?:(?:export|default|pub(?:\(\w+\))?|public|private|protected|internal|static|async|abstract|suspend|final) +)*(?:function\*?|def|func(?: \(.*?\))?|fn|fun|class|interface|enum|struct|type) +(?:self\.)?([\w$]+)|(?:export )?const ([\w$]+)\b|(?:module\.)?exports\.([\w$]+) =|\s+(?:[\w<>[\],?]+ )*(?!(?:if|for|while|switch|catch|return|function|constructor)\b)([\w$]+)\([^=;]*\)[^=;]*\{$)/;
const FILLER =
  /^(the|and|for|that|with|from|into|its|are|this|function|const|export|return|param|string|number|how|does|which)$/;

const stemsOf = (text: string): string[] =>
  unique(
    wordsOf(text)
      .filter((word) => word.length > 2 && !FILLER.test(word))
      .map((word) => word.replace(/(?<=\w{3})(ies|ing|ed|es|er|s|e|y)$/, '')),
  );

/** Found line by line, which serves any language and needs no parsing. */
export function declarationsIn(file: string, text: string): Declared[] {
  const lines = text.split('\n');
  return lines.flatMap((own, n) => {
    const name =
      own.length < 300 && !/= require\(/.test(own) ? DECLARATION.exec(own)?.slice(1).find(Boolean) : undefined;
    if (!name) return [];
    let from = n;
    while (n - from < 12 && /^\s*(\/?\*|\/\/|#)/.test(lines[from - 1] ?? '')) from--;
    const docstring = /^\s*"""/.test(lines[n + 1] ?? '') ? 1 : 0;
    const near = [file.split('/').at(-1), ...lines.slice(from, n + 1 + docstring)].join(' ');
    return { file, line: n + 1, name, nameStems: stemsOf(name), nearStems: stemsOf(clip(near, 1000)) };
  });
}

/** Finds declarations by words. A rare word counts for more, and one in the name for three times as much. */
export class DeclarationIndex {
  private readonly byStem = new Map<string, Declared[]>();

  constructor(private readonly all: Declared[]) {
    for (const item of all)
      for (const stem of unique([...item.nameStems, ...item.nearStems])) addTo(this.byStem, stem, item);
  }

  search(query: string, limit: number): Declared[] {
    const stems = stemsOf(query);
    const rarity = (stem: string): number => Math.log(1 + this.all.length / (this.byStem.get(stem)?.length ?? 1));
    const shared = ({ nameStems, nearStems }: Declared): string[] =>
      stems.filter((stem) => nameStems.includes(stem) || nearStems.includes(stem));
    const score = (item: Declared): number =>
      sum(shared(item).map((stem) => rarity(stem) * (item.nameStems.includes(stem) ? 3 : 1))) -
      item.nameStems.length / 2;
    return unique(stems.flatMap((stem) => this.byStem.get(stem) ?? []))
      .filter(
        (item) =>
          shared(item).length > stems.length / 2 ||
          (shared(item).length > 1 && item.nameStems.every((stem) => stems.includes(stem))),
      )
      .map((item) => ({ item, score: score(item) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, limit)
      .map(({ item }) => item);
  }
}
