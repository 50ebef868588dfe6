/** What each workaround says of itself, in an export named `description`. */
export interface Description {
  /** That of its file. The warning shows it. */
  name: string;
  fault: string;
  /** A link to a report of the fault. */
  upstream: `https://${string}` | 'none found';
  /** The releases of Parcel on which its test has passed, the oldest first. */
  testedOn: [string, ...string[]];
  /** What a user may see without it. The warning shows it. */
  whenOff: string;
}
