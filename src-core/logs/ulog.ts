import {
  type Field,
  fieldSize,
  type MessageDefinition,
  parseBasicFieldValue,
  parseMessageDefinition,
} from '@foxglove/ulog';
import { FileError } from '../files/file-error';
import { countOf, times } from '../wording';
import { type Bytes, type Cursor, type Log, scaled } from './log';
import { LANDED, POSITION, px4Signals } from './px4-signals';
import { Frames } from './ulog-frames';

/** A number in a data message, `offset` bytes after the topic's id. */
type Place = { field: Field; offset: number; end: number };
interface Topic {
  id: number;
  places: Map<string, Place>;
}

const ID_BYTES = 2;
const RESET_COUNTERS = ['xy_reset_counter', 'z_reset_counter'];

/** An array's entries are `name_0` and so on. Text and nested messages are left out. */
function placesIn(
  { fields }: MessageDefinition,
  formats: Map<string, MessageDefinition>,
): Map<string, Place> {
  const places = new Map<string, Place>();
  let offset = ID_BYTES;
  for (const field of fields) {
    const size = fieldSize(field, formats);
    const isNumber = !field.isComplex && field.type !== 'char' && !field.name.startsWith('_');
    for (let i = 0; isNumber && i < Math.min(32, field.arrayLength ?? 1); i++) {
      const place = {
        field: { ...field, arrayLength: undefined },
        offset: offset + i * size,
        end: offset + (i + 1) * size,
      };
      places.set(field.arrayLength === undefined ? field.name : `${field.name}_${i}`, place);
    }
    offset += size * (field.arrayLength ?? 1);
  }
  return places;
}

const valueAt = ({ view, at, size }: Frames, place: Place | undefined): number =>
  place && place.end <= size ? Number(parseBasicFieldValue(place.field, view, at + place.offset)) : NaN;

/** One pass: the first instance of each topic that has data, and what is amiss. */
function survey(
  frames: Frames,
  fileName: string,
): { topics: Map<string, Topic>; notes: string[]; endsInTheAir: boolean } {
  const formats = new Map<string, MessageDefinition>();
  const subscribed = new Map<number, Topic & { name: string }>();
  const topics = new Map<string, Topic>();
  const dropouts = { count: 0, milliseconds: 0 };
  let [endsInTheAir, resets, counters] = [false, -1, -1];
  while (frames.next()) {
    const { type, view, at, size } = frames;
    if (type === 'D' && size >= ID_BYTES) {
      const topic = subscribed.get(view.getUint16(at, true));
      if (!topic) continue;
      if (!topics.has(topic.name)) topics.set(topic.name, topic);
      if (topic.name === LANDED) endsInTheAir = valueAt(frames, topic.places.get('landed')) === 0;
      if (topic.name !== POSITION) continue;
      const now = RESET_COUNTERS.reduce(
        (sum, name) => sum + (valueAt(frames, topic.places.get(name)) || 0),
        0,
      );
      if (now !== counters) resets++;
      counters = now;
    } else if (type === 'F') {
      const format = parseMessageDefinition(frames.text(0));
      if (format) formats.set(format.name, format);
    } else if (type === 'A' && size > 3 && view.getUint8(at) === 0) {
      const [id, format] = [view.getUint16(at + 1, true), formats.get(frames.text(3))];
      if (format) subscribed.set(id, { id, name: format.name, places: placesIn(format, formats) });
    } else if (type === 'O' && size >= 2) {
      dropouts.count++;
      dropouts.milliseconds += view.getUint16(at, true);
    } else if (type === 'B' && size >= 40) {
      // Of the flags that a reader must understand, the lowest says that data was appended.
      const required = view.getBigUint64(at + 8, true);
      if (required > 1n)
        throw new FileError(fileName, undefined, 'it uses a feature of ULog that Sortie does not know.');
      if (required === 1n)
        frames.end = Math.min(frames.end, Number(view.getBigUint64(at + 16, true)) || Infinity);
    }
  }
  const notes = [
    dropouts.count > 0 &&
      `The logger reports ${countOf(dropouts.count, 'dropout')}, of ${dropouts.milliseconds} ms in all.`,
    resets > 0 && `The estimator reset its position ${times(resets)}, so position and height may jump.`,
  ];
  return { topics, notes: notes.filter((note) => note !== false), endsInTheAir };
}

export function openUlog(bytes: Bytes, fileName: string): Log {
  const surveyed = new Frames(bytes);
  let found: ReturnType<typeof survey>;
  try {
    found = survey(surveyed, fileName);
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(fileName, undefined, `its formats are damaged: ${(error as Error).message}.`);
  }
  const { topics, notes, endsInTheAir } = found;
  const [clock] = topics.has(POSITION) ? [POSITION] : topics.keys();
  if (clock === undefined)
    throw new FileError(fileName, undefined, `it holds no data. ${surveyed.trouble ?? ''}`.trim());

  const signals = px4Signals((topic, field) => topics.get(topic)?.places.has(field) ?? false);
  for (const [stream, { places }] of topics) {
    for (const [name, { field }] of places)
      signals.set(`${stream}.${name}`, {
        type: field.type === 'bool' ? 'flag' : 'number',
        unit: '',
        help: 'As PX4 logged it.',
        stream,
        bind: scaled(name),
      });
  }

  function open(stream: string, fields: readonly string[]): Cursor {
    const [frames, { id, places }] = [new Frames(bytes, surveyed.end), topics.get(stream) as Topic];
    const [stamp, wanted] = [places.get('timestamp'), fields.map((field) => places.get(field))];
    const cursor: Cursor = {
      time: NaN,
      row: new Float64Array(fields.length),
      where: () => `byte ${frames.offset.toLocaleString('en')}`,
      next() {
        while (frames.next()) {
          if (frames.type !== 'D' || frames.size < ID_BYTES || frames.view.getUint16(frames.at, true) !== id)
            continue;
          cursor.time = valueAt(frames, stamp) / 1e6;
          if (Number.isNaN(cursor.time))
            throw new FileError(fileName, undefined, `the message at ${cursor.where()} has no timestamp.`);
          for (let i = 0; i < wanted.length; i++) cursor.row[i] = valueAt(frames, wanted[i]);
          return true;
        }
        return false;
      },
    };
    return cursor;
  }

  const cut =
    surveyed.trouble ?? (endsInTheAir ? 'The log is cut short: it ends with the vehicle in the air.' : null);
  return {
    name: fileName,
    signals,
    clock,
    open,
    modes: () => [],
    fromStart: true,
    cutShort: () => cut,
    notes,
  };
}
