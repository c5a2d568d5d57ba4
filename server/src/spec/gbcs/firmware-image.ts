// The OTA Upgrade Image of GBCS 11.2.3: a header of fixed size, and then the firmware.

export const OTA_HEADER_BYTES = 60;
/** The most characters that the image's base64 may have. */
export const MAX_OTA_TEXT_LENGTH = 1_024_000;

const FILE_IDENTIFIER = 0x0beef11e;

/** GBCS gives the identifier as a number, so either byte order passes. */
export function startsWithOtaIdentifier(base64: string): boolean {
  const start = Buffer.from(base64.slice(0, 8), 'base64');
  return start.length >= 4 && [start.readUInt32LE(), start.readUInt32BE()].includes(FILE_IDENTIFIER);
}

/** In base64. The header's fields that are the manufacturer's to choose are zero. */
export function otaImageOf(firmware: Buffer): string {
  const header = Buffer.alloc(OTA_HEADER_BYTES);
  header.writeUInt32LE(FILE_IDENTIFIER, 0);
  header.writeUInt16LE(0x0100, 4); // Header version
  header.writeUInt16LE(OTA_HEADER_BYTES, 6);
  header.writeUInt16LE(0x0004, 8); // Field control
  header.writeUInt16LE(0x0002, 18); // ZigBee stack version
  header.writeUInt32LE(OTA_HEADER_BYTES + firmware.length, 52);
  return Buffer.concat([header, firmware]).toString('base64');
}
