/** Longer than the 90 seconds that a query allows Overpass, with time to download. */
const PATIENCE_MILLISECONDS = 180_000;

/**
 * The browser's side of ui::Fetcher: one request at a time.
 * @param {(status: number, bytes: Uint8Array) => void} done The status is 0 when no whole reply came.
 */
export function createFetcher(done) {
  /** @type {AbortController | undefined} */
  let current;
  const abandonFetch = () => {
    current?.abort();
    current = undefined;
  };

  /**
   * @param {string} url
   * @param {string} form
   */
  async function request(url, form) {
    abandonFetch();
    const mine = (current = new AbortController());
    const timer = setTimeout(() => mine.abort(), PATIENCE_MILLISECONDS);
    const post = form ? { method: 'POST', body: new URLSearchParams(form) } : {};
    let status = 0;
    let bytes = new Uint8Array();
    try {
      // Nominatim's policy asks that the site be named, which the referrer does.
      const response = await fetch(url, { ...post, signal: mine.signal, credentials: 'omit', referrerPolicy: 'origin' });
      bytes = new Uint8Array(await response.arrayBuffer());
      status = response.status;
    } catch {
      // Offline, refused or cut short: the status stays 0.
    }
    clearTimeout(timer);
    if (current === mine) done(status, bytes);
  }

  return { fetch: request, abandonFetch };
}
