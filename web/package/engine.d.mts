// The types of what engine_module.cpp exports. They are for checking arcwalk.mjs, and are not published.

interface EngineFile {
  name: string;
  bytes: Uint8Array;
}

export interface Engine {
  HEAPU8: Uint8Array;
  bytesInUse(): number;
  run(call: {
    input: EngineFile;
    options: Uint8Array;
    files: (EngineFile & { option: string })[];
    report?: (stage: string, fraction: number) => boolean;
    output?: string;
    result?: Uint8Array;
  }): { bytes?: Uint8Array; error?: string };
}

export default function createEngine(settings: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}): Promise<Engine>;
