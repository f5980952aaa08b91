meta:
  id: army_men_2_pak
  title: Army Men Air Attack 2 PAK archive
  file-extension: pak
  endian: le
  encoding: ASCII
doc: |
  Named files from 2000h, most of them compressed. The list starts at 4 or 10h; the constant in its first entry tells
  which.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Army Men Air Attack 2]
  evidence: spec
  detect:
    require: num_files <= 85 and num_files > 0 and (early_mark == 0x421c91 or late_mark == 0x421c91)
  members:
    each: files
    name: _.name
    offset: 0x2000 + _.sector * 0x800 + _.ofs_in_sector
    size: '_.len_packed != 0 ? _.len_packed : _.len_body'
    codec: {use: army_men_2_lz, if: _.len_packed != 0, size: _.len_body}
    checksum: {use: sum32, equals: _.byte_sum}
seq:
  - {id: num_files, type: u4}
  - {id: reserved, size: 12, if: early_mark != 0x421c91}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  early_mark: {pos: 8, type: u4}
  late_mark: {pos: 0x14, type: u4}
types:
  file:
    seq:
      - {id: stamp, type: u4, doc: Perhaps a time. Zero in the first entry.}
      - {id: mark, type: u4, doc: Always 421C91h.}
      - {id: flags, type: u4, doc: 200h or 60200h.}
      - {id: len_body, type: u4}
      - {id: len_packed, type: u4, doc: Zero if it is not compressed.}
      - {id: byte_sum, type: u4, doc: Of the decompressed file.}
      - {id: unknown, type: u4}
      - {id: name, type: strz, size: 16}
      - {id: reserved, type: u4}
      - {id: unknown_2, type: u4, doc: '0, 1 or 8.'}
      - id: kind
        type: u4
        doc: >-
          7 is TIM, 0Ah SFX, 0Eh MBL, 10h ATR, 13h AST, 15h SCD, 19h VTB, 1Bh DCS, 1Dh DSS, 1Eh STR, 1Fh DSM, 20h FNT,
          21h TER, 25h PMH, 26h the rest.
      - {id: reserved_2, size: 8}
      - {id: sector, type: u4, doc: From 2000h.}
      - {id: ofs_in_sector, type: u4}
      - {id: reserved_3, size: 0x18}
