/** What every wait between retries and polls is multiplied by. Tests set it low. */
export const waitScale = (): number => Number(process.env.QVAC_WAIT_SCALE) || 1;
