import type { Script } from '@qvac/code/javascript/script';

/** Other frameworks use JSX and `useX` names too, under other rules. */
export function isReact(script: Script): boolean {
  const sources = script.nodes('ImportDeclaration').map(({ source }) => source.value);
  if (
    /\.(vue|svelte)$/.test(script.path) ||
    sources.some((source) => /^(vue|solid-js|hono|@builder\.io|@stencil|@vue)/.test(source))
  )
    return false;
  return (
    sources.some((source) => /^(p?react|next)\b/.test(source)) || script.nodes('JSXElement', 'JSXFragment').length > 0
  );
}
