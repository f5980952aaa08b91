meta:
  id: ydkj_glu
  title: You Don't Know Jack GLU archive
  file-extension: glu
  endian: le
  encoding: ASCII
doc: Named files on boundaries of 4 or 800h bytes. The last one is not padded.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [You Don't Know Jack, You Don't Know Jack Mock 2]
  evidence: spec
  detect:
    require: len_header == 0x40 + num_files * 0x40
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: GLUE}
  - {id: unknown, type: u4, doc: Always 400h.}
  - {id: num_files, type: u4}
  - {id: len_header, type: u4}
  - {id: reserved, size: 0x30}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 0x20}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: group_id, type: u2, doc: Such as 71 throughout C71.GLU.}
      - {id: unknown, type: u2}
      - {id: id, type: u4}
      - {id: reserved, size: 16}
