import type { SourceFile } from '../source-file.js';
import type { Callable, Invocation } from './callable.js';
import { scriptCallables, scriptInvocations } from './in-script.js';
import { treeCallables, treeInvocations } from './in-tree.js';

export const callablesIn = ({ script, tree }: SourceFile): Callable[] =>
  script ? scriptCallables(script) : tree ? treeCallables(tree) : [];

export const invocationsIn = ({ script, tree }: SourceFile, name?: string): Invocation[] =>
  script ? scriptInvocations(script, name) : tree ? treeInvocations(tree, name) : [];
