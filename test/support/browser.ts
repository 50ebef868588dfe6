import type { Browser, Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { findHeadlessShell, launchChromium } from './chromium';
import { recordWarnings } from './console-record';
import type { Folder } from './folder';
import { serveFolder } from './static-server';

let browser: Promise<Browser> | undefined;
let needsWholeChromium = false;

afterAll(async () => (await browser)?.close());

/** For a file in which pages prefetch. The headless shell can hold an idle callback back until it next draws. */
export function useWholeChromium(): void {
  needsWholeChromium = true;
}

/** A page, and what has happened in it. An uncaught error in it fails the test. */
export class Tab {
  readonly console: string[] = [];
  readonly errors: string[] = [];
  /** Paths, without their queries. */
  readonly requests: string[] = [];
  loads = 0;

  constructor(readonly page: Page) {
    page.on('console', (message) => this.console.push(message.text()));
    page.on('pageerror', (error) => this.errors.push(error.stack || error.message));
    page.on('request', (request) => this.requests.push(new URL(request.url()).pathname));
    page.on('domcontentloaded', () => this.loads++);
  }

  /** Waits until the element's text holds `text`. */
  async shows(text: string, selector = 'body'): Promise<void> {
    const read = () => this.page.evaluate((each) => document.querySelector(each)?.textContent, selector);
    await expect.poll(async () => `${await read().catch(() => '')}${this.errors.join()}`).toContain(text);
  }

  /** Holds back the requests that match, until the function that it returns is called. */
  async hold(matches: (url: URL) => boolean): Promise<() => void> {
    let release: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    await this.page.route(matches, (route) => released.then(() => route.continue()));
    return release;
  }

  /** Waits until an expression in the page has the value. */
  async has(expression: string, value: unknown): Promise<void> {
    await expect.poll(() => this.page.evaluate(expression).catch(String)).toEqual(value);
  }
}

export async function open(url: string): Promise<Tab> {
  browser ??= launchChromium(needsWholeChromium ? undefined : findHeadlessShell());
  const context = await (await browser).newContext();
  const tab = new Tab(await context.newPage());
  onTestFinished(async () => {
    await context.close();
    expect(tab.errors).toEqual([]);
  });
  // An update that is sent before the server's socket is open would be lost.
  await tab.page.addInitScript(() => {
    globalThis.sockets = [];
    globalThis.WebSocket = new Proxy(WebSocket, {
      construct: (Real, args) =>
        globalThis.sockets[globalThis.sockets.push(new Real(...(args as [string]))) - 1],
    });
  });
  await recordWarnings(tab.page);
  await tab.page.goto(url);
  await connected(tab);
  return tab;
}

export function connected(tab: Tab): Promise<void> {
  return tab.has(
    'document.readyState === "complete" && sockets.every((socket) => socket.readyState === 1)',
    true,
  );
}

/** Opens a page of the project's dist folder. */
export async function openBuilt(app: Folder, path = '/', base = ''): Promise<Tab> {
  const server = await serveFolder(app.path('dist'), base);
  onTestFinished(server.close);
  return open(server.url + path);
}
