// Logistic regression by gradient descent, for the few dozen weights of a judge.

export const chance = (weights, features) =>
  1 /
  (1 +
    Math.exp(-Object.entries(features).reduce((total, [name, value]) => total + value * weights[name], weights.base)));

/**
 * Rows are `{ features, isYes, weight }`. `signs` holds a feature's weight to one side of zero, so that a quirk of a
 * few repositories cannot turn a feature's meaning round.
 */
export function fit(rows, signs = {}, shrinking = 1) {
  const names = Object.keys(rows[0].features);
  const means = names.map((name) => rows.reduce((total, { features }) => total + features[name], 0) / rows.length);
  const inputs = rows.map(({ features }) => [...names.map((name, n) => features[name] - means[n]), 1]);
  const total = rows.reduce((all, { weight = 1 }) => all + weight, 0);
  const [weights, speeds] = [0, 1].map(() => new Array(names.length + 1).fill(0));
  for (let step = 0; step < 1500; step++) {
    const slopes = weights.map((weight, n) => (n < names.length ? shrinking * weight : 0));
    for (const [row, input] of inputs.entries()) {
      const guess = 1 / (1 + Math.exp(-input.reduce((sum, value, n) => sum + value * weights[n], 0)));
      const error = (guess - Number(rows[row].isYes)) * (rows[row].weight ?? 1);
      for (let n = 0; n < input.length; n++) slopes[n] += error * input[n];
    }
    for (let n = 0; n < weights.length; n++) {
      speeds[n] = 0.9 * speeds[n] - (0.3 * slopes[n]) / total;
      weights[n] += speeds[n];
      if (weights[n] * (signs[names[n]] ?? 0) < 0) [weights[n], speeds[n]] = [0, 0];
    }
  }
  const base = weights.at(-1) - means.reduce((sum, mean, n) => sum + mean * weights[n], 0);
  return Object.fromEntries(
    [['base', base], ...names.map((name, n) => [name, weights[n]])].map(([name, value]) => [
      name,
      Number(value.toFixed(2)),
    ]),
  );
}

/** For each tenth of the scale, how many guesses fell there and how many of those were true. */
export function calibration(guesses) {
  const bands = Array.from({ length: 10 }, () => []);
  for (const { guess, isYes } of guesses) bands[Math.min(9, Math.floor(guess * 10))].push(isYes);
  return bands
    .flatMap((band, n) => (band.length ? `${n * 10}-${n * 10 + 9}: ${band.filter(Boolean).length}/${band.length}` : []))
    .join('  ');
}
