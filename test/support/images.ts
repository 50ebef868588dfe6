export function svg(width: number): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${width}"><path d="M0 0h${width}v9z"/></svg>`;
}

/** An expression for the page: the widths of the images that have loaded. */
export const IMAGE_WIDTHS = '[...document.images].map((image) => image.naturalWidth)';
