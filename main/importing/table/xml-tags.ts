/** Just enough XML for a workbook's parts, whose millions of tags a full parser takes several times as long over. */

export interface TagReader {
  /** Names are without their namespace's prefix. */
  open(name: string, attributes: string): void;
  /** `text` is what stands directly before the closing tag, still escaped. */
  close?(name: string, text: string): void;
}

const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)(?=[\s/>])([^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*)>/y;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const PASSAGES = [
  ['<![CDATA[', ']]>'],
  ['<!--', '-->'],
  ['<?', '?>'],
];

/** Throws if the text is not XML, or is cut short. */
export function readTags(xml: string, reader: TagReader): void {
  let [depth, from, text] = [0, 0, ''];
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', from)) {
    if (at > from) text += xml.slice(from, at);
    TAG.lastIndex = at;
    const tag = TAG.exec(xml);
    if (!tag) {
      const [opening, closing] = PASSAGES.find(([start]) => xml.startsWith(start, at)) ?? [];
      const end = closing ? xml.indexOf(closing, at) : -1;
      if (!opening || end < 0) throw new Error('A tag is malformed.');
      if (closing === ']]>') text += xml.slice(at + opening.length, end).replaceAll('&', '&amp;');
      from = end + closing.length;
      continue;
    }
    from = TAG.lastIndex;
    const isOpening = tag[1] === '';
    if (isOpening) {
      depth++;
      text = '';
      reader.open(tag[2], tag[3]);
    }
    if (!isOpening || tag[3].endsWith('/')) {
      depth--;
      reader.close?.(tag[2], text);
      text = '';
    }
  }
  if (depth !== 0) throw new Error('A tag is not closed.');
}

/** The function that finds one attribute's value among those of a tag. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const found: (string | undefined)[] | null = pattern.exec(attributes);
    return found ? unescaped(found[1] ?? found[2] ?? '') : undefined;
  };
}

export function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-fA-F]{1,6}|\d{1,7})|(amp|lt|gt|quot|apos));/g, (_, code?: string, name = '') =>
    code === undefined ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}
