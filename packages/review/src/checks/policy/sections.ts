export interface Section {
  heading: string;
  level: number;
  text: string;
}

export const withoutComments = (markdown: string): string => markdown.replace(/<!--[\s\S]*?(-->|$)/g, '');

/** The parts of a description, by their headings. */
export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [];
  let fenced = false;
  for (const line of withoutComments(markdown).split('\n')) {
    if (/^\s*(```|~~~)/.test(line)) fenced = !fenced;
    const [, marks, heading] = (!fenced && /^(#{1,6})\s+(.*)/.exec(line)) || [];
    const last = sections.at(-1);
    if (marks && heading) sections.push({ heading: heading.trim(), level: marks.length, text: '' });
    else if (last) last.text += `${line}\n`;
  }
  return sections;
}
