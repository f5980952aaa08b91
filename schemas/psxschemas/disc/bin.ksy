meta:
  id: bin
  title: Raw CD sectors
  file-extension: [bin, img]
  endian: le
doc: |
  A data track as the drive reads it, 2352 bytes for each sector, or 2368 or 2448 with subchannel data.
  With no sheet, any audio tracks after it are worked out from the data.
  A file that was copied from a disc in this form is opened as what it holds.
doc-ref: https://psx-spx.consoledev.net/cdromformat/
-psx:
  family: disc
  evidence: tool
  detect:
    require: >-
      _io.size >= 2352 and (mode <= 2 and sync == [0, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 0]
      or descriptor_sync == [0, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 0, 0, 2, 0x16])
  disc:
    data: '_io.part(second == 0 and bytes(166 * 2352 + 12, 3) == [0, 2, 0x16] ? 150 * 2352 : 0)'
    sector-size: >-
      bytes(2352, 12) == sync or sync[1] != 255 ? 2352
      : bytes(2448, 12) == sync ? 2448 : bytes(2368, 12) == sync ? 2368 : 2352
seq:
  - {id: sync, size: 12, doc: '00h, ten times FFh, and 00h.'}
  - {id: minute, type: u1, doc: 'The first sector''s address, in BCD. A disc starts at 00:02:00, a few images before.'}
  - {id: second, type: u1}
  - {id: frame, type: u1}
  - {id: mode, type: u1}
instances:
  descriptor_sync:
    pos: '_io.size >= 17 * 2352 ? 16 * 2352 : 0'
    size: 15
    doc: The sync and address of sector 16, which mark a disc whose first sector is damaged.
