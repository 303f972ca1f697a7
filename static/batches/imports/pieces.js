// Send a file in pieces. The server knows it by its size and checksum, and says how much of it is already there.

import { csrfToken } from "../../vedette.js";

export const PIECE = 4 << 20;
const SECONDS_A_PIECE = 600;
const LONGEST_PAUSE = 10;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

// CRC-32, because browsers offer their own digests only over HTTPS, and only for a file held whole in memory.
export async function checksumOf(file) {
  let crc = -1;
  for (let offset = 0; offset < file.size; offset += PIECE) crc = updated(crc, await read(file, offset));
  return ~crc >>> 0;
}

function updated(crc, bytes) {
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return crc;
}

async function read(file, offset) {
  return new Uint8Array(await file.slice(offset, offset + PIECE).arrayBuffer());
}

// Resolves with nothing once all is sent, or with the request that the server refused. Rejects if the file is unreadable.
export async function sendPieces(address, file, checksum, { onProgress, onWaiting }) {
  let offset = null;
  let pause = 1;
  while (offset === null || offset < file.size) {
    const query = new URLSearchParams({ size: file.size, checksum, offset: offset ?? 0 });
    const xhr = await post(`${address}?${query}`, offset === null ? new Uint8Array() : await read(file, offset));
    if (xhr.status === 200) {
      offset = JSON.parse(xhr.responseText).received;
      pause = 1;
      onProgress(offset / file.size);
    } else if ([0, 502, 503, 504].includes(xhr.status)) {
      onWaiting(xhr);
      await new Promise((resolve) => setTimeout(resolve, 1000 * pause));
      pause = Math.min(2 * pause, LONGEST_PAUSE);
    } else {
      return xhr;
    }
  }
}

function post(address, body) {
  const xhr = new XMLHttpRequest();
  xhr.open("POST", address);
  xhr.timeout = 1000 * SECONDS_A_PIECE;
  xhr.setRequestHeader("Content-Type", "application/octet-stream");
  xhr.setRequestHeader("X-CSRFToken", csrfToken());
  // So that being signed out gives a 401, not the sign-in page.
  xhr.setRequestHeader("HX-Request", "true");
  return new Promise((resolve) => {
    xhr.onloadend = () => resolve(xhr);
    xhr.send(new Blob([body]));
  });
}
