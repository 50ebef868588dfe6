// For tests of test-projects/element.

/** In the page: the view of each element, without the debugger's corner. */
export const RATINGS = `[...document.querySelectorAll('star-rating')].map((each) => each.shadowRoot?.firstChild?.textContent)`;

/** In the page: a style of the first element, or of something in its view. */
export function styleOf(property: string, selector?: string): string {
  const inside = selector ? `.shadowRoot.querySelector(${JSON.stringify(selector)})` : '';
  return `getComputedStyle(document.querySelector('star-rating')${inside}).getPropertyValue('${property}')`;
}
