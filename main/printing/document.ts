/** Sheets as one self-contained document without scripts. Each sheet starts a page, and numbers its pages from 1. */
import { html, type Content } from './html.ts';
import type { PaperDay } from './paper-day.ts';
import { styleSheet, type Paper } from './style.ts';
import { dateText } from './wording.ts';

export interface Sheet {
  title: string;
  subtitle?: string;
  /** Says on every page whose sheet it is. */
  footer: string;
  revision?: number;
  body: Content;
}

export function documentOf(name: string, sheets: Sheet[], { problem }: PaperDay, paper: Paper): string {
  const date = problem.date === undefined ? undefined : dateText(problem.date);
  const footers = sheets.map(({ footer, revision }) =>
    [footer, date, revision && `Revision ${revision}`].filter(Boolean).join(' · '),
  );
  const sections = sheets.map(
    ({ title, subtitle, revision, body }, index) =>
      html`<section class="sheet-${index}">
        <header>
          <div>
            <h1><bdi>${title}</bdi></h1>
            ${subtitle && html`<p class="vehicle"><bdi>${subtitle}</bdi></p>`}
          </div>
          <div class="when">
            <p>${problem.name}</p>
            ${revision !== undefined && html`<p class="revision">Revision ${revision}</p>`}
            <p class="date">${date ?? html`Date <span class="unfilled"></span>`}</p>
          </div>
        </header>
        ${body}
      </section>`,
  );
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${date ? `${name}, ${date}` : name}</title>
        ${styleSheet(paper, footers)}
      </head>
      <body>
        ${sections}
      </body>
    </html>`.source;
}
