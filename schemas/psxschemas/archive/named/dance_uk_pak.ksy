meta:
  id: dance_uk_pak
  title: Dance UK PAK archive
  file-extension: pak
  endian: le
  encoding: ASCII
doc: Separate lists of names, sizes and sectors, followed by the names themselves.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Dance UK]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and ofs_names[0] == 0x14 + num_files * 12
      and names[0].ofs_text == ofs_names[0]
  members: {each: names, name: _.text, offset: 'sectors[_index] * 0x800', size: 'sizes[_index]'}
seq:
  - {id: num_files, type: u4}
  - {id: num_header_sectors, type: u4, doc: Its meaning is a guess.}
  - {id: ofs_names, type: u4, repeat: expr, repeat-expr: 3, doc: The same offset three times.}
  - {id: names, type: name, repeat: expr, repeat-expr: num_files}
  - {id: sizes, type: u4, repeat: expr, repeat-expr: num_files}
  - {id: sectors, type: u4, repeat: expr, repeat-expr: num_files}
types:
  name:
    seq:
      - {id: ofs_text, type: u4}
    instances:
      text: {pos: ofs_text, type: strz}
