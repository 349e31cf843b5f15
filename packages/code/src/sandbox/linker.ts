import { addTo, memoize, sum } from '@qvac/core/collections';
import { transform } from 'sucrase';
import type { Declaration, LoweredFile, LoweredFunction } from '../common-syntax/lowered.js';
import { namesIn } from '../common-syntax/names.js';
import { arg, type Neutral, visit } from '../common-syntax/node.js';
import { sliceOf } from '../common-syntax/script-functions.js';
import { isPlainScript } from '../files/language.js';
import type { Home, Library } from '../units/library.js';
import { isCallable, sourcesOf } from '../units/look-ups.js';
import type { Unit } from '../units/units.js';

/** Compiling is most of what a run costs, so code that needs more than this is not run. */
const MAX_CHARS = 24_000;

const MAX_METHODS = 8;

class OutOfReach extends Error {}

function withoutTypes(file: LoweredFile, code: string): string {
  if (isPlainScript(file.path)) return code;
  try {
    return transform(code, { transforms: ['typescript'], disableESTransforms: true, keepUnusedImports: true }).code;
  } catch {
    throw new OutOfReach();
  }
}

const compiled = new WeakMap<Declaration, string>();

/** The part of one file that a unit needs. */
interface Scope {
  number: number;
  names: Set<string>;
  /** The names that other files use. */
  shared: Set<string>;
  stubs: Set<string>;
  /** For each imported name, the expressions that link it. */
  links: Map<string, string[]>;
  code: string[];
}

/** Gathers a unit's helpers and constants, each in a scope of its own file. */
class Linker {
  /** In the order in which they must start: what a file needs comes before it. */
  readonly started: Scope[] = [];
  private count = 0;
  private chars = 0;
  readonly scopeOf = memoize(
    (_path: string): Scope => ({
      number: this.count++,
      names: new Set(),
      shared: new Set(),
      stubs: new Set(),
      links: new Map(),
      code: [],
    }),
  );

  constructor(
    private readonly library: Library,
    private readonly maxChars: number,
  ) {}

  /** Brings in all that a piece of code uses. */
  include(file: LoweredFile, code: Neutral, except: string[] = []): void {
    const { library } = this;
    const scope = this.scopeOf(file.path);
    const { needed, free } = namesIn(code);
    // Names that serve only to build an error are not followed: that a unit throws is all that we compare.
    for (const name of free)
      if (!needed.has(name) && (library.importOf(file, name) || library.declarationOf(file, name)))
        scope.stubs.add(name);
    for (const name of needed) {
      if (except.includes(name)) continue;
      if (library.importOf(file, name)) this.link(file, name, code);
      else this.declare({ file, name });
    }
    if (!this.started.includes(scope)) this.started.push(scope);
  }

  /** The expression by which other files reach a declaration. */
  private share(home: Home | undefined): string {
    const scope = this.declare(home);
    if (!scope || !home?.name) return '$unknown';
    scope.shared.add(home.name);
    return `$files[${scope.number}].${home.name}()`;
  }

  private declare(home: Home | undefined): Scope | undefined {
    const declaration = this.library.declarationAt(home);
    if (!home?.name || !declaration) return undefined;
    const { file, name } = home;
    const scope = this.scopeOf(file.path);
    if (!scope.names.has(name)) {
      scope.names.add(name);
      const parts = sourcesOf(file, declaration);
      if (declaration.mutable || !declaration.source || !parts) scope.code.push(`var ${name} = $unknown;`);
      else {
        this.chars += sum(parts.map(({ length }) => length));
        if (this.chars > this.maxChars) throw new OutOfReach();
        for (const code of [declaration.value, ...(declaration.setup ?? [])]) this.include(file, code);
        const text = compiled.get(declaration) ?? withoutTypes(file, parts.join(';\n'));
        compiled.set(declaration, text);
        scope.code.push(
          parts.length === 1 && /^(async )?function\b/.test(text)
            ? text
            : `try { ${text.replace(/^function\b/, `var ${name} = $&`)}\n} catch { var ${name} = $unknown; }`,
        );
      }
      if (!this.started.includes(scope)) this.started.push(scope);
    }
    return scope;
  }

  private link(file: LoweredFile, name: string, code: Neutral): void {
    const { links } = this.scopeOf(file.path);
    const home = this.library.homeOf(file, name);
    const whole = home && home.name === undefined ? home.file : undefined;
    if (!links.has(name)) {
      links.set(name, []);

      links
        .get(name)
        ?.unshift(
          `${name} = ${whole && !isCallable(whole) ? 'Object.create($unknown)' : this.share(whole ? this.library.exported(whole, 'default') : home)}`,
        );
    }
    if (!whole) return;
    visit(code, (node) => {
      const member =
        node.kind === 'get' && arg(node).kind === 'name' && arg(node).name === name
          ? this.library.exported(whole, node.name)
          : undefined;
      if (member)
        addTo(
          links,
          name,
          `Object.defineProperty(${name}, '${node.name}', { value: ${this.share(member)}, configurable: true })`,
        );
    });
  }
}

function variablesOf({ names, stubs, links }: Scope): string {
  const unlinked = [...stubs].filter((name) => !names.has(name) && !links.has(name));
  const declared = [...links.keys(), ...unlinked.map((name) => `${name} = Error`)];
  return declared.length ? `var ${declared.join()};` : '';
}

const linkingOf = ({ links }: Scope): string =>
  [...links.values()]
    .flat()
    .map((statement) => `try { ${statement}; } catch {}`)
    .join('');

/** Among several files, each one's scope is a generator: it first hands out its functions, so that files can import each other. */
function programOf(scopes: Scope[]): string {
  const [only] = scopes;
  if (only && scopes.length === 1 && !only.shared.size)
    return `var $unit; (function () {${variablesOf(only)}${linkingOf(only)}\n${only.code.join('\n')}\n})();`;
  const generators = scopes.map(
    (scope) => `(function* () {${variablesOf(scope)}
yield $files[${scope.number}] = { ${[...scope.shared].map((name) => `${name}: () => ${name}, `).join('')}${scope.links.size ? `$link() { ${linkingOf(scope)} }` : ''} };
${scope.code.join('\n')}\n})()`,
  );
  return `var $unit, $files = []; $start([${generators.join()}]);`;
}

/** The methods and getters of its class that a unit reaches through `this`. */
function methodsOf(library: Library, { file, holder, code }: Unit): LoweredFunction[] {
  const found: LoweredFunction[] = [];
  const search = (root: Neutral): void =>
    visit(root, (node) => {
      if (found.length > MAX_METHODS) return false;
      const method =
        node.kind === 'get' && arg(node).name === 'this' ? library.methodOf(file, holder.owner, node.name) : undefined;
      if (method && !found.includes(method) && found.push(method)) search(method.lambda);
      return true;
    });
  if (holder.owner) search(code);
  return found;
}

function unitSource({ file, holder, slice, inputs }: Unit): string | undefined {
  const pieces = slice?.parts.map(({ start, end }) => sliceOf(file.text, start, end)());
  const passed = slice ? [] : holder.parameters;
  const source = pieces
    ? `function () { ${slice?.result ? `${pieces.join(';\n')};\nreturn ${slice.result}` : `return (${pieces[0]})`}; }`
    : holder.source?.();
  const names = inputs.map(({ name }, n) => (name === 'this' ? '$this' : n < passed.length ? `$${n}` : name));
  const self = names.includes('$this')
    ? 'Object($this) === $this ? Object.setPrototypeOf($this, $methods) : $this'
    : 'undefined';
  // With nothing captured, the arguments pass through as they are, however many.
  if (source && !slice && inputs.length === passed.length) return source;
  return (
    source &&
    `(${names.join()}) => (${source}).call(${[self, ...passed.map(({ rest }, n) => `${rest ? '...' : ''}$${n}`)].join()})`
  );
}

/** Statements that define `$unit`, the unit's own code as a function of its inputs. Undefined where it cannot run. */
export function linkUnit(library: Library, unit: Unit, maxChars = MAX_CHARS): string | undefined {
  const source = unit.selfContained && unit.file.language === 'javascript' ? unitSource(unit) : undefined;
  if (!source) return undefined;
  try {
    const linker = new Linker(library, maxChars);
    const methods = methodsOf(library, unit);
    if (methods.length > MAX_METHODS) return undefined;
    for (const method of methods) linker.include(unit.file, method.lambda);
    linker.include(
      unit.file,
      unit.code,
      unit.inputs.map(({ name }) => name),
    );
    const members = methods.map(
      ({ name, lambda, source: text }) =>
        `${JSON.stringify(name)}: { ${lambda.name === 'getter' ? 'get' : 'value'}: ${text?.() ?? '$unknown'} }`,
    );
    linker
      .scopeOf(unit.file.path)
      .code.push(
        withoutTypes(
          unit.file,
          `${source.includes('$methods') ? `var $methods = Object.create(Object.prototype, { ${members.join()} });\n` : ''}$unit = ${source};`,
        ),
      );
    return programOf(linker.started);
  } catch (error) {
    if (error instanceof OutOfReach) return undefined;
    throw error;
  }
}
