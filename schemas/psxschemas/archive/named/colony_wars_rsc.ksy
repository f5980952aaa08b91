meta:
  id: colony_wars_rsc
  title: Colony Wars RSC archive
  file-extension: rsc
  endian: le
  encoding: ASCII
doc: Counted names and offsets, and a nameless entry that marks the end of the last file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Colony Wars, Colony Wars Vengeance]
  evidence: spec
  detect:
    require: >-
      num_files > 0 and num_files < 0x10000 and files[0].ofs_body == 36 + num_files * 32 and printable(files[0].name)
      and closing.name == ""
  members: {each: files, name: _.name, offset: _.ofs_body, end: closing.ofs_body}
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
  - {id: closing, type: file}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4, doc: A multiple of 4.}
      - {id: padding, size: 12}
