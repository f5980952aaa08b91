meta:
  id: ea_refpack
  title: Electronic Arts RefPack stream
  imports: [shared/ea_header]
doc: |
  Whole files and the bitmaps in PSH files, in LZ codes of one to four bytes that reach back 128 KiB.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [PGA Tour 96, PGA Tour 97, PGA Tour 98, Need for Speed III, FIFA - Road to World Cup 98, Sled Storm,
    WCW Mayhem]
  evidence: real
  detect:
    magic: {any-of: [[0x10, 0xfb], [0x11, 0xfb], [0x90, 0xfb], [0x91, 0xfb]]}
    require: header.method == 0x08
  members: {body: stream, codec: {use: refpack, size: header.len_unpacked.value}}
seq:
  - {id: header, type: ea_header}
  - {id: stream, size-eos: true}
