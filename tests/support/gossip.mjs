// Writes lnresearch's gossip archives, for tests and benchmarks. Nodes and channels go by number.

export const HEADER = Buffer.from("GSP\x01");

function framed(type, length, fill) {
  const prefix = length < 0xfd ? [length] : [0xfd, length >> 8, length & 0xff];
  const bytes = Buffer.alloc(prefix.length + length);
  bytes.set(prefix);
  const message = bytes.subarray(prefix.length);
  message.writeUInt16BE(type);
  fill(message);
  return bytes;
}

/** `sign` may fill the bytes of the signatures. */
export function announcement(channel, ends, sign) {
  return framed(256, 432, (message) => {
    sign?.(message.subarray(2, 258));
    message.writeUInt32BE(channel, 292);
    for (const [end, node] of ends.entries()) {
      message[300 + 33 * end] = 2;
      message.writeUInt32BE(node, 301 + 33 * end);
    }
  });
}

export function update(channel, end, { date, base = 0, rate = 0, least = 1 }, sign) {
  return framed(258, 138, (message) => {
    sign?.(message.subarray(2, 66));
    message.writeUInt32BE(channel, 98);
    message.writeUInt32BE(Date.parse(date) / 1000, 106);
    message[111] = end;
    message.writeUInt32BE(least, 118);
    message.writeUInt32BE(base, 122);
    message.writeUInt32BE(rate, 126);
  });
}

/** One hub that has 3 users on 1 September 2023 and 5 on 1 October. Each direction charges 1%; the hub's need 1 sat. */
export function growingStar() {
  const updates = (user, date) => [0, 1].map((end) => update(user, end, { date, rate: 10_000, least: end ? 1 : 1000 }));
  return Buffer.concat([
    HEADER,
    ...[1, 2, 3, 4, 5].flatMap((user) => [
      announcement(user, [0, user]),
      ...(user <= 3 ? updates(user, "2023-09-01") : []),
      ...updates(user, "2023-10-01"),
    ]),
  ]);
}
