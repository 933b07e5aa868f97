// Writes small PX4 logs, after the format's specification.
import type { Bytes } from '@core/logs/log';

export const bytesOf = (content: Uint8Array | string): Bytes => {
  const all = Buffer.from(content);
  return { size: all.length, read: (offset, length) => all.subarray(offset, offset + length) };
};

function message(type: string, ...parts: (Buffer | string | number[])[]) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part as string)));
  return Buffer.concat([Buffer.from([body.length & 255, body.length >> 8, type.charCodeAt(0)]), body]);
}

/** Every field is a float. */
const TOPICS = {
  vehicle_local_position: ['x', 'y', 'z', 'vx', 'vy', 'vz', 'z_valid'],
  vehicle_attitude: ['q_0', 'q_1', 'q_2', 'q_3'],
  battery_status: ['voltage_v', 'remaining'],
  vehicle_land_detected: ['landed'],
};
type Topic = keyof typeof TOPICS;

export const ULOG_START = Buffer.concat([
  Buffer.from([0x55, 0x4c, 0x6f, 0x67, 0x01, 0x12, 0x35, 1, 0, 0, 0, 0, 0, 0, 0, 0]),
  ...Object.entries(TOPICS).map(([name, fields]) =>
    message('F', `${name}:uint64_t timestamp;${fields.map((field) => `float ${field};`).join('')}`),
  ),
  ...Object.keys(TOPICS).map((name, id) => message('A', [0, id, 0], name)),
]);

/** The time is in s since the log began, 100 s after the vehicle was switched on. */
export function ulogRow(topic: Topic, time: number, values: Record<string, number>) {
  const body = Buffer.alloc(8 + 4 * TOPICS[topic].length);
  body.writeBigUInt64LE(BigInt(Math.round(1e6 * (100 + time))));
  TOPICS[topic].forEach((field, i) =>
    body.writeFloatLE(values[field] ?? (field === 'z_valid' ? 1 : 0), 8 + 4 * i),
  );
  return message('D', [Object.keys(TOPICS).indexOf(topic), 0], body);
}
