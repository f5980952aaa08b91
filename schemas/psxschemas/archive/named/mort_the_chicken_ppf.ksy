meta:
  id: mort_the_chicken_ppf
  title: Mort the Chicken PPF and TPF archive
  file-extension: [ppf, tpf]
  endian: le
  encoding: ASCII
doc: Named pictures or models. The list may be empty.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Mort the Chicken]
  evidence: spec
  detect:
    require: ofs_table == 0x14 and len_table == num_files * 24 and ofs_data == 0x14 + len_table and kind < 0x100
  members: {each: files, name: _.name, offset: ofs_data + _.ofs_body, size: _.len_body}
seq:
  - {id: kind, type: u2, doc: '31h for pictures (TPF), 32h for models (PPF).'}
  - {id: num_files, type: u2}
  - {id: len_table, type: u4}
  - {id: ofs_table, type: u4}
  - {id: len_data, type: u4}
  - {id: ofs_data, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4, doc: From the start of the data.}
