const KEEPS_BEHAVIOUR = /^\W*([A-Z][A-Z\d]*-\d+\W*)?(refactor(ing|ed|s)?|chore|perf|style)\b(?![^:]*!:)/i;

/** Whether a title promises the same behaviour, with or without a ticket before it. */
export const keepsBehaviour = (title = ''): boolean => KEEPS_BEHAVIOUR.test(title);
