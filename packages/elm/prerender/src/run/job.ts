// What passes between a build or a server and the process that runs pages.
import type { FilePath } from '@elm-parcel/core/base';

export interface Job {
  /** The bundler's output folder. */
  folder: FilePath;
  /** The full URL of that folder, with a slash at its end. */
  folderUrl: string;
  /** How the page spells that URL. Nothing if it names files relative to itself. */
  publicUrl: string | undefined;
  /** The page to run, and its path in the folder. */
  template: string;
  entry: string;
  /** The page's location during the run. */
  url: string;
  /** The URL that visitors will have. A static host adds a slash to that of a folder. */
  servedAt: string;
  /** As JSON. */
  flags?: string;
  timeLimitMs: number;
}

export interface Page {
  html: string;
  /** How many apps drew a view, and how many of those views have no place in the HTML. */
  apps: number;
  leftOut: number;
}

export interface Fault {
  kind: 'threw' | 'hung' | 'no view' | 'flags unread' | 'crashed';
  message?: string;
  stack?: string;
  /** The URLs of scripts and data that the page asked for, and did not get. */
  unanswered?: string[];
}

export type Outcome = { page: Page } | { fault: Fault };

export interface Reply {
  outcome: Outcome;
  /** The memory that the process holds. */
  bytes: number;
}
