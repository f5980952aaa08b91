meta:
  id: ufc_rbb
  title: Ultimate Fighting Championship RBB archive
  file-extension: rbb
  endian: le
  encoding: ASCII
doc: 'Five chunks: a notice, the table, the sizes again, padding and the nameless files.'
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ultimate Fighting Championship]
  evidence: spec
  members: {each: files, offset: data._offset + 8 + _.ofs_body, size: _.len_body}
seq:
  - {id: magic, contents: siff}
  - {id: len_file, type: u4}
  - {id: notice_tag, contents: RSRC}
  - {id: len_notice, type: u4}
  - {id: notice, type: strz, size: len_notice}
  - {id: table_tag, contents: RIDX}
  - {id: len_table, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: len_table / 8}
  - {id: sizes_tag, contents: EXIX}
  - {id: len_sizes, type: u4}
  - {id: sizes, type: u4, repeat: expr, repeat-expr: len_sizes / 4, doc: The same as in the table.}
  - {id: padding_tag, contents: GAP0}
  - {id: len_padding, type: u4}
  - {id: padding, size: len_padding, doc: Makes the files start on a sector.}
  - {id: data, type: data_header}
types:
  file:
    seq:
      - {id: ofs_body, type: u4, doc: From the end of the data header.}
      - {id: len_body, type: u4}
  data_header:
    seq:
      - {id: tag, contents: RBB0}
      - {id: len_data, type: u4}
