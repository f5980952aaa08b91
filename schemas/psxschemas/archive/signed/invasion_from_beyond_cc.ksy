meta:
  id: invasion_from_beyond_cc
  title: Invasion from Beyond CC archive
  file-extension: cc
  endian: le
  encoding: ASCII
doc: Named files, packed tightly or on 4-byte boundaries.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Invasion from Beyond]
  evidence: spec
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: 'KotJCo01Dir '}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
