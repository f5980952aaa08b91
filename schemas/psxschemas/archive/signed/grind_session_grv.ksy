meta:
  id: grind_session_grv
  title: Grind Session GRV archive
  file-extension: grv
  endian: le
  encoding: ASCII
doc: Files with long paths, on 4-byte boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Grind Session]
  evidence: spec
  detect:
    require: num_files < 0x10000
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: [0x9a, 0xa6, 0x9a, 0xa6]}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 0x80}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: unknown, size: 8}
