meta:
  id: actua_ice_hockey_mad
  title: Actua Ice Hockey 2 MAD archive
  file-extension: mad
  endian: le
  encoding: ASCII
doc: |
  Named files. The table ends where the first one starts. In SFX.MAD the sizes are nonsense, so each member reaches to
  the next; FACES.MAD has junk after its one member.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Actua Ice Hockey 2]
  evidence: spec
  detect:
    require: >-
      files[0].ofs_body < 0x100000 and files[0].ofs_body % 24 == 0 and files[0].ofs_body > 0
      and printable(files[0].name) and printable(files.last.name)
  length: 'has_true_sizes ? files.last.ofs_body + files.last.len_body : _io.size'
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_true}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: len_table / 24}
instances:
  len_table: {pos: 16, type: u4, doc: The first offset.}
  first_gap: {value: 'files.size < 2 ? 0 : files[1].ofs_body - files[0].ofs_body - files[0].len_body'}
  has_true_sizes: {value: first_gap >= 0 and first_gap < 4}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
    instances:
      len_true: {value: len_body, if: _root.has_true_sizes, doc: Absent where the sizes are nonsense.}
