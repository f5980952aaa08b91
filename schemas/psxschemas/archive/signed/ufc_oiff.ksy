meta:
  id: ufc_oiff
  title: Ultimate Fighting Championship inner archive
  endian: le
  encoding: ASCII
doc: A chunk of offsets and a chunk of pictures or animations.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ultimate Fighting Championship]
  evidence: spec
  detect:
    require: table_tag == "TIMT" or table_tag == "ANMT"
  members: {each: offsets, offset: ofs_data + _, end: ofs_data + len_data}
seq:
  - {id: magic, contents: OIFF}
  - {id: len_file, type: u4}
  - {id: table_tag, type: str, size: 4}
  - {id: len_table, type: u4}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: len_table / 4}
  - {id: data_tag, type: str, size: 4, doc: TIMD or ANMD.}
  - {id: len_data, type: u4}
instances:
  ofs_data: {value: 0x18 + len_table}
