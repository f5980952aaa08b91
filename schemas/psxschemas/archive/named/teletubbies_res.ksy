meta:
  id: teletubbies_res
  title: Play with the Teletubbies RES archive
  file-extension: res
  endian: le
  encoding: ASCII
doc: Named files, placed from the end of the table.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Play with the Teletubbies]
  evidence: spec
  detect:
    require: entry_size == 0x20 and reserved == 0 and num_files > 0 and ofs_data == 0x10 + num_files * 0x20
  members: {each: files, name: _.name, offset: ofs_data + _.ofs_body, size: _.len_body}
seq:
  - {id: reserved, type: u2}
  - {id: num_files, type: u2}
  - {id: ofs_data, type: u4}
  - {id: entry_size, type: u4, doc: Always 20h. Its meaning is a guess.}
  - id: unknown
    type: u2
    repeat: expr
    repeat-expr: 2
    doc: Both 10h, perhaps the sizes of a name and of the header.
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: reserved, type: u4}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
      - {id: reserved_2, type: u4}
      - {id: name, type: strz, size: 16}
