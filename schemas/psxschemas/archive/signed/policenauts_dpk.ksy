meta:
  id: policenauts_dpk
  title: Policenauts DPK archive
  file-extension: dpk
  endian: le
  encoding: ASCII
doc: Named files on sector boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Policenauts]
  evidence: spec
  detect:
    require: entry_size == 0x18
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: FRID}
  - {id: unknown, type: u4, doc: Always E0000000h.}
  - {id: alignment, type: u4}
  - {id: num_files, type: u4}
  - {id: len_header, type: u4}
  - {id: entry_size, type: u4}
  - {id: reserved, size: 8}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: unknown, type: u4, doc: 'Perhaps a checksum, by an unknown method.'}
