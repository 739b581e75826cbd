import { PNG } from 'pngjs';

/** The colours of a route's first and repeated passes. */
export const ROUTE_COLORS = { light: ['0072b2', 'e68a00'], dark: ['56b4e9', 'f0a830'] };

/** @param {Buffer} png */
export function pictureOf(png) {
  const { data } = PNG.sync.read(png);
  return {
    /** How many pixels are near a colour. */
    count(/** @type {string} */ hex) {
      const wanted = Buffer.from(hex, 'hex');
      let count = 0;
      for (let i = 0; i < data.length; i += 4) {
        if (Math.abs(data[i] - wanted[0]) + Math.abs(data[i + 1] - wanted[1]) + Math.abs(data[i + 2] - wanted[2]) < 60) count += 1;
      }
      return count;
    },
  };
}
