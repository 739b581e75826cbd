/**
 * A file of the site: from beside the page, or from inside it when the page is the single arcwalk.html.
 * @param {string} name
 * @returns {Promise<Response>}
 */
export async function asset(name) {
  const embedded = document.querySelector(`script[data-asset="${name}"]`);
  if (embedded) {
    const packed = await (await fetch(`data:;base64,${embedded.textContent}`)).blob();
    return new Response(packed.stream().pipeThrough(new DecompressionStream('gzip')));
  }
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} is missing (HTTP ${response.status})`);
  return response;
}
