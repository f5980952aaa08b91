meta:
  id: snocross_toc
  title: Sno-Cross Championship Racing directory
  file-extension: toc
  endian: le
  encoding: ASCII
doc: Lists the files in the IMG file beside it, under paths of any length.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Sno-Cross Championship Racing]
  evidence: spec
  companions: {image: '*.IMG'}
  detect:
    require: >-
      last_byte < 8 and _io.size < 0x40000 and lead.length >= 3 and printable(lead) and files[0].ofs_body % 0x800 == 0
      and files.all(printable(_.name))
  members: {each: files, name: _.name, in: image, offset: _.ofs_body, size: _.len_body}
seq:
  - {id: files, type: file, repeat: eos}
instances:
  lead: {pos: 0, type: strz, size: 8, doc: The start of the first name.}
  last_byte: {pos: _io.size - 1, type: u1, doc: The top of the last size.}
types:
  file:
    seq:
      - {id: name, type: strz, valid: {expr: _.length > 0}}
      - {id: ofs_body, type: u4, doc: A multiple of 800h.}
      - {id: len_body, type: u4}
