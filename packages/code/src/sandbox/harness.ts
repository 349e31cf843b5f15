/** What a run gives while a promise has jobs to do. */
export const WAITING = 'waiting';

/**
 * The code that lives inside QuickJS. It takes the locale and the real clock away, freezes the built-ins so that one
 * unit cannot affect the next, and writes each result as JavaScript source text. What code does by chance,
 * over time or through a promise has no source text: it is summed up in a text that starts with `~`.
 */
export const HARNESS = String.raw`(function (fixtures) {
  'use strict';
  let touched = false;
  const outside = () => { touched = true; throw new Error('outside'); };
  const RealDate = Date;
  for (const name of ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds']) {
    for (const verb of name === 'Day' ? ['get'] : ['get', 'set']) Date.prototype[verb + name] = Date.prototype[verb + 'UTC' + name];
  }
  Object.assign(Date.prototype, { getTimezoneOffset: () => 0, toString: Date.prototype.toUTCString, toDateString: outside, toTimeString: outside, toLocaleDateString: outside, toLocaleTimeString: outside });
  for (const { prototype } of [Date, Number, Array]) prototype.toLocaleString = outside;
  const parse = RealDate.parse;
  const inUtc = (text) => (typeof text !== 'string' || /Z$|GMT|UTC|[+-]\d\d:?\d\d$|^\d{4}(-\d\d){0,2}$/.test(text) ? text : text + (/\dT\d/.test(text) ? 'Z' : ' UTC'));
  // Time passes only in a scene. An input starts one by holding a spy, and code by setting a timer for a promise.
  let scene;
  const now = () => (scene ? scene.now : outside());
  globalThis.setTimeout = (work, wait, ...args) => {
    if (starting) outside();
    scene ??= { now: 1e6, timers: [] };
    return scene.timers.push({ at: scene.now + Math.max(0, +wait || 0), work, args });
  };
  globalThis.clearTimeout = (id) => { if (scene && scene.timers[id - 1]) scene.timers[id - 1].at = Infinity; };
  globalThis.$spy = (factor) => {
    const own = (scene = { now: 1e6, timers: [], calls: [] });
    return (...args) => { own.calls.push([own.now - 1e6, ...args]); return args.length ? args[0] * factor - 2 * factor : factor; };
  };
  let seed, rolled, starting;
  const roll = () => { if (starting) outside(); rolled = true; seed = (seed * 48271) % 2147483647; return seed / 2147483647; };
  Object.assign(RealDate, { now, parse: (text) => parse(inUtc(text)) });
  Math.random = roll;
  globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
    apply: outside,
    construct: (target, args) => (args.length ? new target(args.length > 1 ? target.UTC(...args) : inUtc(args[0])) : new target(now())),
  });
  const unknown = new Proxy(function () {}, { get: outside, set: outside, has: outside, apply: outside, construct: outside, ownKeys: outside, getPrototypeOf: outside });
  const freeze = (value) => {
    if (Object(value) !== value || Object.isFrozen(value)) return;
    Object.freeze(value);
    freeze(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value)) freeze(Object.getOwnPropertyDescriptor(value, key).value);
  };
  [globalThis, [][Symbol.iterator](), new Map().keys(), new Set().keys(), ''[Symbol.iterator](), function* () {}].forEach(freeze);

  // What follows runs for every input, so it avoids iterators, callbacks and patterns, which this engine is slow at.
  const { getPrototypeOf, keys, prototype: PLAIN } = Object;
  const { stringify } = JSON;
  const { isArray } = Array;
  const { apply } = Reflect;
  const isObject = (value) => (typeof value === 'object' ? value !== null : typeof value === 'function');
  const labels = new Map();
  const labelOf = (key) => {
    const label = (/^[A-Za-z_$][\w$]*$/.test(key) ? key : stringify(key)) + ': ';
    if (key.length < 40) labels.set(key, label);
    return label;
  };
  let room;
  const show = (value, depth) => {
    if (--room < 0 || depth > 7) return '...';
    if (typeof value === 'number') return '' + (value % 1 === 0 ? value : +value.toPrecision(12));
    if (typeof value === 'string') return stringify(value.length > 400 ? value.slice(0, 400) + value.length : value);
    if (typeof value !== 'object' || value === null) {
      if (typeof value === 'function') return value === unknown ? outside() : '() => {}';
      return typeof value === 'symbol' ? 'Symbol()' : typeof value === 'bigint' ? value + 'n' : '' + value;
    }
    let text = '';
    if (isArray(value)) {
      for (let at = 0; at < value.length && room >= 0; at++) text += (at ? ', ' : '') + show(value[at], depth + 1);
      return '[' + text + ']';
    }
    if (getPrototypeOf(value) !== PLAIN) {
      if (value instanceof RealDate) return 'new Date(' + show(value.toJSON(), depth) + ')';
      if (value instanceof RegExp) return '' + value;
      if (value instanceof Error) return 'new Error()';
      if (value instanceof String || value instanceof Number || value instanceof Boolean) return 'Object(' + show(value.valueOf(), depth) + ')';
      if (value instanceof Promise) outside();
      if (value instanceof Map || value instanceof Set) return (value instanceof Map ? 'new Map(' : 'new Set(') + show([...value], depth) + ')';
      if (typeof value[Symbol.iterator] === 'function') return show([...value], depth);
    }
    const names = keys(value).sort();
    for (let at = 0; at < names.length; at++) text += (at ? ', ' : '') + (labels.get(names[at]) || labelOf(names[at])) + show(value[names[at]], depth + 1);
    return text ? '{ ' + text + ' }' : '{}';
  };
  // A copy reads like its original, so it is marked with how deep it goes.
  const copyMark = (result, given) => {
    const names = keys(given);
    for (let at = 0; at < names.length; at++) if (isObject(given[names[at]])) return result[names[at]] === given[names[at]] ? '\u0002' : '\u0003';
    return '\u0001';
  };
  const fixture = (packed) => {
    const makers = fixtures[packed >> 6];
    const args = [];
    for (let places = packed & 63; places; places >>= 2) args[args.length] = makers[(places & 3) - 1]();
    return args;
  };

  const fireNext = (until) => {
    const due = scene?.timers.filter((timer) => timer.at <= until).sort((a, b) => a.at - b.at)[0];
    if (!due) return false;
    scene.now = due.at;
    due.at = Infinity;
    due.work(...due.args);
    return true;
  };
  const waitUntil = (time) => {
    while (fireNext(time));
    scene.now = time;
  };
  // Calls a function that wraps the spy, in bursts and with a repeated argument. Where timers are at work, only what the spy saw counts.
  const played = (wrapper) => {
    const answers = [[0, 1], [5, 2], [10, 1], [15, 3], [400, 4], [405, 2], [900, 5]].map(([time, value]) => { waitUntil(1e6 + time); return wrapper(value); });
    waitUntil(2e6);
    if (!scene.calls.length) return '() => {}';
    return '~' + show(scene.timers.length ? scene.calls.map((call) => call[1]).concat(scene.calls[1]?.[0]) : [scene.calls.map((call) => call[1]), answers], 0);
  };
  // Two shuffles use chance in different ways, so they are known by all that they can give.
  const sampled = (run) => {
    const [sizes, items] = [new Set(), new Set()];
    let first, varies = false;
    for (let turn = 0; turn < 64; turn++) {
      const result = run();
      room = 200;
      const shown = (isArray(result) ? result : [result]).map((item) => show(item, 0));
      sizes.add(isArray(result) ? result.length : -1);
      for (const item of shown) items.add(item);
      varies ||= (first ??= shown.join()) !== shown.join();
      if (items.size > 16) return '~';
    }
    return varies ? '~' + [...sizes].sort() + ' of ' + [...items].sort() : '~';
  };
  // Only the host can run a promise's jobs, so a run goes back to it until the promise has settled.
  let waiting;
  const awaited = (promise, given) => {
    const own = (waiting = { turns: 0 });
    const valueText = (value) => (value === undefined ? '' : value === given ? ' its input' : ' ' + show(value, 0));
    const timeText = () => (scene?.timers.length ? 'after ' + (scene.now - 1e6) : 'await');
    promise.then((value) => '~' + timeText() + valueText(value)).then(
      (text) => { own.text = text; },
      (error) => { touched ||= error instanceof ReferenceError; own.text = error === null || error instanceof InternalError ? '?' : '~'; },
    );
  };
  const settled = () => {
    try {
      return waiting.text ?? (++waiting.turns <= 20 && fireNext(1e12) ? undefined : '?');
    } catch {
      return '?';
    }
  };
  // Runs the scopes of a program's files. Each is linked again at the end, as files may import each other.
  const start = (scopes) => {
    const started = scopes.map((scope) => scope.next().value);
    scopes.forEach((scope, n) => { started[n].$link?.(); scope.next(); });
    for (const scope of started) scope.$link?.();
  };
  freeze(start);

  const argumentsOf = (input) => (typeof input === 'number' ? fixture(input) : typeof input === 'function' ? input() : input);
  const results = [];
  let unit, inputs, tolerance;
  const attempt = (input) => {
    scene = undefined;
    const args = argumentsOf(input);
    touched = rolled = false;
    seed = 20261224;
    room = 200;
    try {
      const result = apply(unit, undefined, args);
      if (result instanceof Promise) return awaited(result, args[0]);
      const text = rolled ? sampled(() => apply(unit, undefined, argumentsOf(input))) : scene && typeof result === 'function' ? played(result) : show(result, 0);
      return text[0] !== '~' && isObject(result) && isObject(args[0]) && result !== args[0] ? text + copyMark(result, args[0]) : text;
    } catch (error) {
      touched ||= rolled || error instanceof ReferenceError;
      return error === null || error instanceof InternalError ? '?' : 'throw ' + (error instanceof Error ? error.name : 'Error');
    }
  };
  return {
    results,
    load(program, given, limit) {
      touched = false;
      scene = waiting = undefined;
      seed = 20261224;
      results.length = 0;
      labels.clear();
      inputs = typeof given === 'string' ? JSON.parse(given) : given;
      tolerance = limit;
      // A value that a module draws by chance as it starts must not pass for a constant.
      starting = true;
      try { unit = program(unknown, start); } finally { starting = false; }
    },
    resume(skip) {
      if (skip) { results.push('?'); waiting = undefined; }
      for (let at = results.length; at < inputs.length; at++) {
        if (tolerance < 0) { results[at] = '!'; continue; }
        const text = waiting ? settled() : attempt(inputs[at]);
        if (text === undefined) return '${WAITING}';
        // A timer that is left behind, or chance that a promise hides, is an effect that no result shows.
        touched ||= waiting ? rolled : scene !== undefined && !scene.calls;
        waiting = undefined;
        if (touched) tolerance--;
        results[at] = touched ? '!' : text;
      }
      return stringify(results);
    },
    partial: () => stringify(results),
    spin() { for (;;); },
  };
})`;
