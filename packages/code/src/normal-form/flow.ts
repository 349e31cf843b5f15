import { pick } from './logic.js';
import type { Term } from './terms.js';

/** What each variable holds. */
export type State = Map<string, Term>;

/** How running some statements can end. */
export type Flow =
  | { kind: 'next' | 'continue' | 'break'; state: State }
  | { kind: 'return'; value: Term }
  | { kind: 'branch'; test: Term; yes: Flow; no: Flow };

/** Changes `yes` into the state after either branch. */
export function mergeInto(test: Term, yes: State, no: State): State {
  no.forEach((other, name) => {
    const value = yes.get(name);
    if (value !== other) yes.set(name, value ? pick(test, value, other) : other);
  });
  return yes;
}

/** Shared endings make a flow a graph, so each of its nodes is folded once. */
export function foldFlow<T>(
  root: Flow,
  end: (flow: Exclude<Flow, { kind: 'branch' }>) => T,
  join: (test: Term, yes: T, no: T) => T,
): T {
  if (root.kind !== 'branch') return end(root);
  const known = new Map<Flow, T>();
  const fold = (flow: Flow): T => {
    if (!known.has(flow))
      known.set(flow, flow.kind === 'branch' ? join(flow.test, fold(flow.yes), fold(flow.no)) : end(flow));
    return known.get(flow) as T;
  };
  return fold(root);
}

/** The one state that stands for all the endings of these kinds. */
export const stateAt = (flow: Flow, kinds: Flow['kind'][]): State | undefined =>
  foldFlow<State | undefined>(
    flow,
    (end) => (end.kind !== 'return' && kinds.includes(end.kind) ? end.state : undefined),
    (test, yes, no) => (yes && no && yes !== no ? mergeInto(test, new Map(yes), no) : (yes ?? no)),
  );

export const followedBy = (flow: Flow, rest: Flow): Flow =>
  foldFlow<Flow>(
    flow,
    (end) => (end.kind === 'next' ? rest : end),
    (test, yes, no) => ({ kind: 'branch', test, yes, no }),
  );
