meta:
  id: hot_wheels_cab
  title: Hot Wheels Extreme Racing CAB archive
  file-extension: cab
  endian: le
  encoding: ASCII
doc: Named files, placed from the end of the table.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Hot Wheels Extreme Racing]
  evidence: spec
  detect:
    require: num_files < 0x10000
  members: {each: files, name: _.name, offset: 8 + num_files * 24 + _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: BACR}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4, doc: A multiple of 4.}
      - {id: len_body, type: u4}
