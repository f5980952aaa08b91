meta:
  id: legend_of_dragoon_mrg
  title: Legend of Dragoon MRG archive
  file-extension: mrg
  endian: le
doc: |
  Nameless files, any or all of which may be empty. An outer archive counts in sectors. An inner one counts in bytes,
  and then its first offset that is not zero is the table's size.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [The Legend of Dragoon]
  evidence: spec
  detect:
    require: num_files < 0x100000
  members:
    each: '[files.where(_.position != 0).slice(0, 1).any(_.position == len_table) ? 1 : 0x800]'
    folder: '""'
    members: {each: files, offset: _.position * _outer, size: _.len_body}
seq:
  - {id: magic, contents: [MRG, 0x1a]}
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
instances:
  len_table: {value: 8 + num_files * 8}
types:
  file:
    seq:
      - {id: position, type: u4, doc: 'For an empty file, zero or that of the next.'}
      - {id: len_body, type: u4}
