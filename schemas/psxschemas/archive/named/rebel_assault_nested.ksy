meta:
  id: rebel_assault_nested
  title: Rebel Assault II inner archive
  endian: le
  encoding: ASCII
doc: |
  Names and offsets, and a nameless entry that marks the end. Some members in BallBlazer are compressed, which nothing
  in the table says.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Star Wars Rebel Assault II, BallBlazer Champions]
  evidence: spec
  detect:
    require: >-
      files[0].link < 0x100000 and files[0].link % 16 == 0 and files[0].link >= 32 and printable(files[0].name)
      and files.last.name == ""
    parents: [rebel_assault_resource, rebel_assault_nested]
  members:
    each: files
    if: _index < files.size - 1
    name: _.name
    offset: _._offset + _.link
    end: files.last._offset + files.last.link
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: len_table / 16}
instances:
  len_table: {pos: 12, type: u4, doc: The first offset.}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: link, type: u4, doc: The offset from this entry.}
