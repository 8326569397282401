/** OpenStreetMap's XML, plain or gzipped, as the website, Overpass and editors write it. */
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { InputError } from '../../../solver/index.ts';
import {
  CUT_SHORT,
  DAMAGED,
  MAX_ELEMENT_PARTS,
  NO_TAGS,
  NOT_AN_EXTRACT,
  TOO_MANY_PARTS,
  type OsmMember,
  type Scan,
  type Sink,
} from './elements.ts';

type Attributes = Record<string, string | undefined>;

/** Real extracts unpack to 10 or 20 times their size. */
export const MAX_UNPACKING_RATIO = 200;
/** Below this, any ratio will do. */
const HARMLESS_BYTES = 2 ** 22;
/** From one tag to the next. */
const MAX_GAP_CHARACTERS = 2 ** 22;
const MAX_DEPTH = 20;

export function openXml(path: string, size: number, gzipped: boolean): Scan {
  return async (sink, onProgress) => {
    const file = createReadStream(path, { highWaterMark: 2 ** 18 });
    const gunzip = gzipped ? pipeline(file, createGunzip({ chunkSize: 2 ** 18 }), () => {}) : undefined;
    const reader = new XmlReader(sink);
    let decoder: TextDecoder | undefined;
    let unpacked = 0;
    try {
      for await (const chunk of gunzip ?? file) {
        unpacked += (chunk as Buffer).length;
        if (gunzip && unpacked > Math.max(HARMLESS_BYTES, MAX_UNPACKING_RATIO * gunzip.bytesWritten))
          throw new InputError(
            `The file unpacks to over ${MAX_UNPACKING_RATIO} times its size, which no extract does. Download it again.`,
          );
        decoder ??= new TextDecoder(encodingOf(chunk));
        reader.write(decoder.decode(chunk, { stream: true }));
        onProgress(file.bytesRead / size);
      }
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code?.startsWith('Z_')) throw new InputError(code === 'Z_BUF_ERROR' ? CUT_SHORT : DAMAGED);
      throw error;
    }
    reader.end();
  };
}

function encodingOf(start: Buffer): string {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)["']/i.test(start.toString('latin1', 0, 100));
  return declared ? 'windows-1252' : 'utf-8';
}

class XmlReader {
  private readonly parser = new SaxesParser();
  private readonly sink: Sink;
  private depth = 0;
  private stage: 'before' | 'inside' | 'after' = 'before';
  private tags?: Map<string, string>;
  private nodes: number[] = [];
  private members: OsmMember[] = [];
  private text = '';
  private gap = 0;

  constructor(sink: Sink) {
    this.sink = sink;
    this.parser.on('opentag', ({ name, attributes }) => this.open(name, attributes));
    this.parser.on('closetag', ({ name, attributes }) => this.close(name, attributes));
    this.parser.on('error', ({ message }) => {
      // Space before the XML declaration does no harm.
      if (this.stage === 'before' && message.includes('XML declaration')) return;
      if (this.stage === 'before') throw new InputError(NOT_AN_EXTRACT);
      this.refuse(message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.'));
    });
  }

  write(text: string): void {
    this.gap += text.length;
    this.parser.write(text);
    if (this.gap > MAX_GAP_CHARACTERS) this.refuse('a tag or a text goes on too long.');
  }

  end(): void {
    if (this.stage !== 'after') throw new InputError(CUT_SHORT);
  }

  private refuse(cause: string): never {
    throw new InputError(`The file is damaged at line ${this.parser.line}: ${cause}`);
  }

  private number(attributes: Attributes, name: string, most = Number.MAX_SAFE_INTEGER): number {
    const value = Number(attributes[name] || NaN);
    if (Math.abs(value) <= most) return value;
    this.refuse(`"${name}" is ${attributes[name] ? 'not a number in range' : 'missing'}.`);
  }

  private open(name: string, attributes: Attributes): void {
    this.gap = 0;
    if (++this.depth > MAX_DEPTH) this.refuse('its tags are nested too deeply.');
    if (this.depth === 1) {
      if (name === 'osmChange') throw new InputError('This is a list of changes to a map. Get a whole extract.');
      if (name !== 'osm') throw new InputError(NOT_AN_EXTRACT);
      this.stage = 'inside';
      if (attributes.timestamp) this.sink.date?.(new Date(attributes.timestamp));
    } else if (this.depth === 2) {
      this.tags = undefined;
      if (name === 'way') this.nodes = [];
      else if (name === 'relation') this.members = [];
      else if (name === 'remark')
        this.parser.on('text', (text) => (this.text = (this.text + text).trimStart().slice(0, 1000)));
    } else if (name === 'tag') {
      (this.tags ??= new Map()).set(attributes.k ?? '', attributes.v ?? '');
    } else if (name === 'nd' && this.depth === 3) {
      const id = this.number(attributes, 'ref');
      this.nodes.push(id);
      // Overpass can put the positions on the way, and leave the nodes out.
      if (attributes.lat) this.reportNode(id, attributes, undefined);
    } else if (name === 'member') {
      const type = attributes.type as OsmMember['type'];
      this.members.push({ type, id: this.number(attributes, 'ref'), role: attributes.role ?? '' });
    }
    if (Math.max(this.nodes.length, this.members.length, this.tags?.size ?? 0) > MAX_ELEMENT_PARTS)
      throw new InputError(TOO_MANY_PARTS);
  }

  private close(name: string, attributes: Attributes): void {
    this.depth--;
    if (this.depth === 0) this.stage = 'after';
    // An editor's file keeps what was deleted.
    if (this.depth !== 1 || attributes.action === 'delete' || attributes.visible === 'false') return;
    const { sink, tags = NO_TAGS } = this;
    if (name === 'node') this.reportNode(this.number(attributes, 'id'), attributes, this.tags);
    else if (name === 'way') sink.way?.(this.number(attributes, 'id'), this.nodes, tags);
    else if (name === 'relation') sink.relation?.({ id: this.number(attributes, 'id'), tags, members: this.members });
    else if (name === 'meta' && attributes.osm_base) sink.date?.(new Date(attributes.osm_base));
    else if (name === 'bounds') {
      const [south, west, north, east] = ['minlat', 'minlon', 'maxlat', 'maxlon'].map((key) => Number(attributes[key]));
      sink.bounds?.({ south, west, north, east });
    } else if (name === 'remark' && /error/i.test(this.text)) {
      throw new InputError(`The server gave up before the file was whole: "${this.text.trim().slice(0, 200)}"`);
    }
  }

  private reportNode(id: number, attributes: Attributes, tags: Map<string, string> | undefined): void {
    this.sink.node?.(id, this.number(attributes, 'lat', 90), this.number(attributes, 'lon', 180), tags ?? NO_TAGS);
  }
}
