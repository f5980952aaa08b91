meta:
  id: actua_ice_hockey_mad
  title: Actua Ice Hockey 2 MAD archive
  file-extension: mad
  endian: le
  encoding: ASCII
doc: |
  Named files. The table ends where the first one starts. SFX.MAD has sizes that are nonsense, and such a member
  reaches to the next. FACES.MAD has junk after its one member.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Actua Ice Hockey 2]
  evidence: spec
  detect:
    require: >-
      files[0].ofs_body < 0x100000 and files[0].ofs_body % 24 == 0 and files[0].ofs_body > 0
      and files[0].name.length >= 3 and printable(files[0].name) and printable(files.last.name)
  length: 'files.last.has_true_size ? files.last.ofs_body + files.last.len_body : _io.size'
  members: {each: files, name: _.name, offset: _.ofs_body, size: _.len_true}
seq:
  - {id: files, type: file(_index), repeat: expr, repeat-expr: len_table / 24}
instances:
  len_table: {pos: 16, type: u4, doc: The first offset.}
types:
  file:
    params:
      - {id: number, type: s4}
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4}
    instances:
      is_last: {value: number + 1 == _root.files.size}
      gap: {value: 'is_last ? 0 : _root.files[number + 1].ofs_body - ofs_body - len_body'}
      fits: {value: gap >= 0 and gap < 4}
      has_true_size:
        value: 'is_last and number > 0 ? _root.files[0].fits and _root.files[number - 1].fits : fits'
        doc: Junk may follow the last, so it goes by the first and by the one before it.
      len_true: {value: len_body, if: has_true_size, doc: Absent where the size is nonsense.}
