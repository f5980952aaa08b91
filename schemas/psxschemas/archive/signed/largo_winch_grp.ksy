meta:
  id: largo_winch_grp
  title: Largo Winch GRP and CAT archive
  file-extension: [grp, cat]
  endian: le
  encoding: ASCII
doc: Names, then sizes, then the files with no padding. It may be empty.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Largo Winch Commando SAR]
  evidence: spec
  detect:
    require: num_files < 0x10000 and len_header >= 12 + num_files * 5 and len_header <= 16 + num_files * 0x104
  members: {each: names, name: _, size: 'sizes[_index]', start: len_header}
seq:
  - {id: magic, contents: [0x12, 0x34, 0x56, 0x78]}
  - {id: len_header, type: u4}
  - {id: num_files, type: u4}
  - {id: names, type: strz, repeat: expr, repeat-expr: num_files}
  - {id: padding, size: (4 - _io.pos % 4) % 4}
  - {id: sizes, type: u4, repeat: expr, repeat-expr: num_files}
