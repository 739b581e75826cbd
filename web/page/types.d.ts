// The types of what page_module.cpp and worker_module.cpp export.

interface Place {
  x: number;
  y: number;
}

interface Rectangle extends Place {
  width: number;
  height: number;
}

interface Area {
  name: string;
  isWidget: boolean;
  box: Rectangle;
  clip: Rectangle;
}

interface AppPage {
  start(): void;
  wake(): void;
  /** Returns the seconds until the next frame is wanted. */
  draw(width: number, height: number, pixelRatio: number): number;
  restoreGraphics(): void;
  recover(cause: string): void;
  movePointer(x: number, y: number, isTouch: boolean): void;
  leave(): void;
  press(button: number, down: boolean): void;
  scroll(x: number, y: number): void;
  pinch(x: number, y: number, dx: number, dy: number, factor: number): void;
  type(text: string): void;
  erase(): void;
  releaseKeys(): void;
  cursor(): number;
  caret(): Place | null;
  open(files: { name: string; bytes: Uint8Array }[]): void;
  filePicked(files: { name: string; bytes: Uint8Array }[]): void;
  fetched(status: number, bytes: Uint8Array): void;
  showError(text: string): void;
  receive(reply: Uint8Array): void;
  receiveHelp(reply: Uint8Array): void;
  workerFailed(message: string): void;
  isBusy(): boolean;
  areas(): Area[];
  node(name: string): Place | null;
  edge(position: number): Place | null;
}

interface AppModule {
  Page: new (host: object, isMac: boolean) => AppPage;
  /** Returns the job when it needs the full engine. */
  runJob(message: Uint8Array, send: (reply: Uint8Array<ArrayBuffer>) => void, isLastResort: boolean): Uint8Array<ArrayBuffer> | null;
}

declare function createApp(settings: {
  canvas?: HTMLCanvasElement;
  locateFile?(name: string): string;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}): Promise<AppModule>;

/** A read-only view of the app, for tests and benchmarks. */
declare var arcwalk: {
  page: Pick<AppPage, 'areas' | 'node' | 'edge' | 'isBusy'>;
  frames: { count: number; milliseconds: number; isDue: boolean };
};

/** The module that is being loaded, as decode-text.js sees it. */
declare const Module: Record<string, unknown>;
