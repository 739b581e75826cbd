// Emscripten puts this into the loader of the page's module. See light_engine.cpp.
/* global Module */

/**
 * @param {Uint8Array} bytes
 * @param {string} encoding
 * @returns {Uint8Array | null} UTF-8, or null for an unknown encoding and for bytes that it does not have.
 */
Module['decodeText'] = function (bytes, encoding) {
  try {
    return new TextEncoder().encode(new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes));
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return null;
    throw error;
  }
};
