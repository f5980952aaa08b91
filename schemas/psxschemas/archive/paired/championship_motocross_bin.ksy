meta:
  id: championship_motocross_bin
  title: Championship Motocross directory
  file-extension: bin
  endian: le
  encoding: ASCII
doc: RESHEAD.BIN lists the named files in RESBODY.BIN.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Championship Motocross]
  evidence: spec
  companions: {body: RESBODY.BIN}
  detect:
    require: >-
      (files[0].sector == 0 or files[0].sector == 0xffffffff) and _io.size % 16 == 0 and _io.size < 0x100000
      and printable(files[0].name) and printable(files.last.name) and files.all(_.len_body < 0x4000000)
    names: RESHEAD.BIN
  members: {each: files, name: _.name, in: body, offset: _.sector * 0x800, size: _.len_body}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: _io.size / 16}
types:
  file:
    seq:
      - {id: name, type: strz, size: 8}
      - {id: len_body, type: u4}
      - {id: sector, type: u4, doc: FFFFFFFFh for an empty file.}
