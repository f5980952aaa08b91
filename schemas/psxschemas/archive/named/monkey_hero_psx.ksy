meta:
  id: monkey_hero_psx
  title: Monkey Hero PSX archive
  file-extension: psx
  endian: le
  encoding: ASCII
doc: Named files in no order, with blank slots among them.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Monkey Hero]
  evidence: spec
  detect:
    require: >-
      entry_size == 0x18 and entry_size_again == 0x18 and alignment == 0x800 and num_files > 0
      and len_header >= 0x18 + num_files * 0x18
  members: {each: 'files.where(_.name != "").slice(0, num_files)', name: _.name, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: version, type: u4, doc: Always 6. Its meaning is a guess.}
  - {id: len_file, type: u4}
  - {id: alignment, type: u2}
  - {id: num_files, type: u2, doc: Without the blank slots.}
  - {id: len_header, type: u4}
  - {id: entry_size, type: u4}
  - {id: entry_size_again, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: len_header / 0x18 - 1}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
