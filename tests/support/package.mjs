import { pathToFileURL } from 'node:url';

import { inRepository } from './paths.mjs';

/** @type {typeof import('../../web/package/arcwalk.d.mts')} The npm package as it was built. */
export const { load, ArcwalkError } = await import(pathToFileURL(inRepository('build/npm/arcwalk.mjs')).href);
