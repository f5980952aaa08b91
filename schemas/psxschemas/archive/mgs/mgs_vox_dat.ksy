meta:
  id: mgs_vox_dat
  title: Metal Gear Solid VOX.DAT and DEMO.DAT
  imports: [mgs_sym]
  endian: le
  bit-endian: le
doc: |
  Blocks of speech or cut scenes, found by the chunk that each starts with. A SYM file beside it gives their names.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Metal Gear Solid]
  evidence: spec
  companions:
    symbol_file: {name: '*.SYM', optional: true}
  detect:
    magic: [0x10, 8, 0, 0]
    require: first.value < 0x10 and _io.size % 0x800 == 0
    names: [VOX.DAT, DEMO.DAT]
  members:
    - if: present(symbol_file)
      folder: '""'
      members: {each: symbols.lines, if: _.is_used, name: _.block.name, offset: _.block.sector * 0x800}
    - folder: '""'
      members: {each: 'offsets_of(_io, [0x10, 8, 0, 0], 0x800)', offset: _, unless-listed: true}
params:
  - {id: symbol_file, type: io}
seq:
  - {id: first, type: opening_chunk}
instances:
  symbols: {io: symbol_file, pos: 0, type: mgs_sym}
types:
  opening_chunk:
    seq:
      - {id: kind, type: u1, doc: 10h.}
      - {id: len_chunk, type: b24, doc: Counts these four bytes.}
      - {id: value, type: u4}
