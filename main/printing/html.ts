/** Markup that is safe to put in a page. Only `html` makes it, so users' text cannot become any. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

/** `undefined` and `false` give nothing, so that a condition can stand in a template. */
export type Content = Markup | string | number | undefined | false | Content[];

/** A template in which every value is escaped, unless it is itself the result of one. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.map((string, index) => string.replace(/\n\s+/g, '\n') + render(values[index])).join(''));
}

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === undefined || content === false) return '';
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
  return String(content).replace(/[&<>"']/g, (character) => entities[character]);
}
