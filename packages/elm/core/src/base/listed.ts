/** As "A, B, C and 4 more". A single name beyond `most` is shown too, since it is as short as its count. */
export function listed(names: string[], most = 3): string {
  const rest = names.length - most;
  return new Intl.ListFormat('en-GB').format(rest > 1 ? [...names.slice(0, most), `${rest} more`] : names);
}
