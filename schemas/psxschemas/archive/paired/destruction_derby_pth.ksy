meta:
  id: destruction_derby_pth
  title: Destruction Derby Raw directory
  file-extension: pth
  endian: le
  encoding: ASCII
doc: |
  Lists the files in the DAT file beside it, under names of any length. Where they add up to more than that file
  holds, it is compressed as a whole.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Destruction Derby Raw]
  evidence: spec
  companions: {data: '*.DAT'}
  detect:
    require: >-
      last_byte < 8 and _io.size < 0x40000 and lead.length >= 3 and printable(lead) and files.all(printable(_.name))
  members:
    each: files
    name: _.name
    in: data
    in-codec:
      use: destruction_derby_pck
      if: files.last.ofs_body + files.last.len_body > data.size and zero(data.part(3, 1))
    offset: _.ofs_body
    size: _.len_body
seq:
  - {id: files, type: file, repeat: eos}
instances:
  lead: {pos: 0, type: strz, size: 8, doc: The start of the first name.}
  last_byte: {pos: _io.size - 1, type: u1, doc: The top of the last offset.}
types:
  file:
    seq:
      - {id: name, type: strz, valid: {expr: _.length > 0}}
      - {id: len_body, type: u4}
      - {id: ofs_body, type: u4}
