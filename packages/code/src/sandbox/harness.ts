/**
 * The code that lives inside QuickJS. It takes time, chance and the locale away, freezes the built-ins so that one
 * unit cannot affect the next, and writes each result as JavaScript source text.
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
  Object.assign(RealDate, { now: outside, parse: (text) => parse(inUtc(text)) });
  Math.random = outside;
  globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
    apply: outside,
    construct: (target, args) => (args.length ? new target(args.length > 1 ? target.UTC(...args) : inUtc(args[0])) : outside()),
  });
  const unknown = new Proxy(function () {}, { get: outside, set: outside, has: outside, apply: outside, construct: outside, ownKeys: outside, getPrototypeOf: outside });
  const freeze = (value) => {
    if (Object(value) !== value || Object.isFrozen(value)) return;
    Object.freeze(value);
    freeze(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value)) freeze(Object.getOwnPropertyDescriptor(value, key).value);
  };
  [globalThis, [][Symbol.iterator](), new Map().keys(), new Set().keys(), ''[Symbol.iterator](), function* () {}].forEach(freeze);

  let room;
  const show = (value, depth) => {
    if (--room < 0 || depth > 7) return '...';
    switch (typeof value) {
      case 'number': return value === 0 ? '0' : '' + (Number.isInteger(value) ? value : +value.toPrecision(12));
      case 'string': return JSON.stringify(value.length > 400 ? value.slice(0, 400) + value.length : value);
      case 'bigint': return value + 'n';
      case 'symbol': return 'Symbol()';
      case 'function': return value === unknown ? outside() : '() => {}';
      case 'object': break;
      default: return '' + value;
    }
    if (value === null) return 'null';
    if (Array.isArray(value)) {
      let text = '';
      for (let at = 0; at < value.length && room >= 0; at++) text += (at ? ', ' : '') + show(value[at], depth + 1);
      return '[' + text + ']';
    }
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      if (value instanceof RealDate) return 'new Date(' + show(value.toJSON(), depth) + ')';
      if (value instanceof RegExp) return '' + value;
      if (value instanceof Error) return 'new Error()';
      if (value instanceof Promise) outside();
      if (value instanceof Map || value instanceof Set) return (value instanceof Map ? 'new Map(' : 'new Set(') + show([...value], depth) + ')';
      if (typeof value[Symbol.iterator] === 'function') return show([...value], depth);
    }
    const fields = Object.keys(value).sort().map((key) => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key)) + ': ' + show(value[key], depth + 1));
    return fields.length ? '{ ' + fields.join(', ') + ' }' : '{}';
  };
  // A copy reads like its original, so it is marked with how deep it goes.
  const copyMark = (result, [given]) => {
    if (Object(result) !== result || Object(given) !== given || result === given) return '';
    const key = Object.keys(given).find((name) => Object(given[name]) === given[name]);
    return key === undefined ? '\u0001' : result[key] === given[key] ? '\u0002' : '\u0003';
  };

  let unit, inputs, results;
  return {
    load(program, given) {
      touched = false;
      results = [];
      inputs = given;
      unit = program(unknown);
    },
    resume(skip) {
      if (skip) results.push('?');
      while (results.length < inputs.length) {
        const next = inputs[results.length];
        const args = typeof next === 'function' ? next() : next[1].map((place) => fixtures[next[0]][place]());
        let text;
        touched = false;
        room = 200;
        try {
          const result = unit(...args);
          text = show(result, 0) + copyMark(result, args);
        } catch (error) {
          touched ||= error instanceof ReferenceError;
          text = error === null || error instanceof InternalError ? '?' : 'throw ' + (error instanceof Error ? error.name : 'Error');
        }
                results.push(touched ? '!' : text);
      }
      return JSON.stringify(results);
    },
    done: () => results.length,
    partial: () => JSON.stringify(results),
    spin() { for (;;); },
  };
})`;
