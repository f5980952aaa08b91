meta:
  id: baseball_2000_uni
  title: Interplay Baseball 2000 uniforms
  file-extension: uni
  endian: le
  encoding: ASCII
doc: Sixty slots for named pictures. Unused slots are zero.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Interplay Sports Baseball 2000]
  evidence: spec
  detect:
    require: >-
      files[0].ofs_body == 0 and _io.size > 0x4b0 and printable(files[0].name)
      and (files[1].name == "" or files[1].ofs_body > 0)
      and files.all(printable(_.name) or (_.name == "" and _.ofs_body == 0))
    weak: files[1].name == ""
  members: {each: files, name: _.name, if: _.name != "", offset: 0x4b0 + _.ofs_body}
seq:
  - {id: files, type: file, repeat: expr, repeat-expr: 60}
types:
  file:
    seq:
      - {id: name, type: strz, size: 16}
      - {id: ofs_body, type: u4, doc: From the end of the table.}
