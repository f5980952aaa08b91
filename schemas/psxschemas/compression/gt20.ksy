meta:
  id: gt20
  title: GT20 compressed file
  file-extension: [gto, gt20]
  endian: le
doc: |
  LZ with short and long copies, whose prefix bits lie in words among the bytes. NOGT reportedly marks a file that is
  not packed.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Rollcage, Rollcage Stage II, Sydney 2000, Chill, Ducati World, Martian Gothic]
  evidence: spec
  detect:
    magic: {any-of: [GT20, NOGT]}
    require: len_padding < 0x800
  members:
    body: stream
    codec: {use: gt20_lz, if: is_packed, size: len_unpacked}
seq:
  - {id: signature, type: str, size: 4, encoding: ASCII, valid: {any-of: ['"GT20"', '"NOGT"']}}
  - {id: len_unpacked, type: u4}
  - {id: overlap, type: u4, doc: 'The room that unpacking in place needs: 3 or 7.'}
  - {id: len_padding, type: u4}
  - {id: padding, size: len_padding, doc: 'Zeros, which make the file end with a sector.'}
  - {id: stream, size: 'is_packed ? _io.size - _io.pos : len_unpacked'}
instances:
  is_packed: {value: signature == "GT20"}
