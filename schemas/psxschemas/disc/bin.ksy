meta:
  id: bin
  title: Raw CD sectors
  file-extension: [bin, img]
  endian: le
doc: |
  A data track as the drive reads it, 2352 bytes for each sector, or 2448 with subchannel data.
  A file that was copied from a disc in this form is opened as what it holds.
doc-ref: https://psx-spx.consoledev.net/cdromformat/
-psx:
  family: disc
  evidence: tool
  detect:
    require: mode <= 2 and _io.size >= 2352
  disc:
    sector-size: 'bytes(2448, 12) == sync and bytes(2352, 12) != sync ? 2448 : 2352'
seq:
  - {id: sync, contents: [0, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 0]}
  - {id: minute, type: u1, doc: 'The first sector''s address, in BCD. A disc starts at 00:02:00.'}
  - {id: second, type: u1}
  - {id: frame, type: u1}
  - {id: mode, type: u1}
