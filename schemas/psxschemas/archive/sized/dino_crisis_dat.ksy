meta:
  id: dino_crisis_dat
  title: Dino Crisis archive
  file-extension: [dat, dbs, tex]
  endian: le
doc: |
  One sector of entries that say where in memory each file is loaded, and then the files on sector boundaries. Unused
  entries read "dummy header". Most archives of the second game pad each entry to 20h bytes.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Dino Crisis, Dino Crisis 2]
  evidence: spec
  detect:
    require: >-
      first.kind <= 9 and first.len_body > 0 and first.len_body < 0x400000
      and (late.kind == 0x6d6d7564 or (late.kind <= 9 and late.len_body > 0 and late.len_body < 0x400000))
      and files.all(_.kind <= 9 or _.kind == 0x6d6d7564)
  members:
    each: files
    if: _.kind <= 9
    size: _.len_body
    start: 0x800
    align: 0x800
    codec: {use: dino_crisis_lzss, if: _.kind == 7 or _.kind == 8}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: 0x800 / entry_size, size: entry_size}
instances:
  after_first: {pos: 0x10, type: u8, doc: 'Padding, or the start of the second entry.'}
  entry_size: {value: 'after_first == 0 ? 0x20 : 0x10'}
  first: {pos: 0, type: file}
  late: {pos: 0x7e0, type: file, doc: 'Near the end, at the start of an entry of either size.'}
types:
  file:
    seq:
      - id: kind
        type: u4
        doc: >-
          0 and 6 are data, 1 a bitmap, 2 a palette, 3 a voice header, 4 SPU ADPCM, 5 perhaps music, 7 compressed data
          and 8 a compressed bitmap. The games ignore 9.
      - {id: len_body, type: u4}
      - {id: area, type: vram_area, if: is_picture}
      - {id: target, type: load_target, if: not is_picture}
    instances:
      is_picture: {value: kind == 1 or kind == 2 or kind == 8}
  vram_area:
    seq:
      - {id: vram_x, type: u2}
      - {id: vram_y, type: u2}
      - {id: width, type: u2, doc: In halfwords.}
      - {id: height, type: u2}
  load_target:
    seq:
      - {id: address, type: u4, doc: In main or sound memory.}
      - id: unknown
        type: u2
        repeat: expr
        repeat-expr: 2
        doc: Zero for data, and otherwise two small numbers that are most often equal.
