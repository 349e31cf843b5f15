import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const filesOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]),
  );

/** The example project: `subtotal` is also `cartValue`, and `shipsFree` is also `showFreeDelivery`. */
export const SHOP = filesOf('examples/shop');
export const SHOP_CHANGE = filesOf('examples/change');

/** Enough files for a scan to start threads. Each rule is written twice. */
export const manyRules = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => {
      const [limit, rate] = [11 + (n >> 1) * 7, 1.013 + (n >> 1) / 10];
      return [
        `src/m${n}.js`,
        n % 2
          ? `export const fee = (sum) => (sum > ${limit} ? sum * ${rate} : ${limit + 3});`
          : `export function fee(sum) { if (sum <= ${limit}) return ${limit + 3}; return ${rate} * sum; }`,
      ];
    }),
  );
