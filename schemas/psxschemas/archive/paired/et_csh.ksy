meta:
  id: et_csh
  title: E.T. Interplanetary Mission directory
  file-extension: csh
  endian: le
doc: Lists the nameless files in the BIN file beside it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [E.T. Interplanetary Mission]
  evidence: spec
  companions: {data: '*.BIN'}
  detect:
    require: >-
      _io.size % 12 == 0 and _io.size < 0x40000 and files[0].ofs_body == 0 and files[0].len_body > 0
      and files.all(_.ofs_body % 0x800 == 0)
  members: {each: files, in: data, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: _io.size / 12}
types:
  file:
    seq:
      - {id: ofs_body, type: u4}
      - {id: id, type: u4, doc: Perhaps the hash of a name.}
      - {id: len_body, type: u4}
