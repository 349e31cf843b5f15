const KEEPS_BEHAVIOUR = /^\W*([A-Z][A-Z\d]*-\d+\W*)?(refactor(ing|ed|s)?|chore|perf|style)\b(?![^:]*!:)/i;

/** Whether a title promises the same behaviour, with or without a ticket before it. */
export const keepsBehaviour = (title = ''): boolean => KEEPS_BEHAVIOUR.test(title);

/** Whether a title says that the change mends a fault in what the code does. */
export const isFix = (title = ''): boolean =>
  /^\W*([A-Z][A-Z\d]*-\d+\W*)?(bug|hot)?fix(e[sd])?\b(?!\W*(the )?(docs?|typos?|types?|typing|lint\w*|tests?|ci|build|deps|format\w*|comments?)\b)/i.test(
    title,
  );
