meta:
  id: rebel_assault_resource
  title: Rebel Assault II resource archive
  file-extension: dat
  endian: le
  encoding: ASCII
doc: |
  Named files, most of them compressed, and a nameless entry that marks their end. A CRC follows the table and each
  file. The members' CRCs are verified where that of the table shows them to be the usual CRC-32.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Star Wars Rebel Assault II, BallBlazer Champions]
  evidence: spec
  detect:
    require: >-
      first_link >= 0x80000024 and first_link < 0x80100000 and first_link % 16 == 4 and printable(files[0].name)
      and files.last.name == ""
    names: [RESOURCE.*]
  checks:
    - {that: 'checksum("crc32", _io.part(0, len_table)) == table_crc', else: its table does not match its CRC-32}
  members:
    each: files
    if: _index < files.size - 1
    name: _.name
    offset: _.ofs_body
    size: _.ofs_crc - _.ofs_body
    codec: {use: rebel_assault_lz, if: _.len_unpacked != 0, size: _.len_unpacked}
    checksum: {use: crc32, of: stored, equals: _.crc, if: 'checksum("crc32", _io.part(0, len_table)) == table_crc'}
seq:
  - {id: files, type: file(_index), repeat: expr, repeat-expr: len_table / 16}
  - {id: table_crc, type: u4}
instances:
  first_link: {pos: 12, type: u4}
  len_table: {value: (first_link & 0x7fffffff) - 4}
types:
  file:
    params:
      - {id: number, type: s4}
    seq:
      - {id: name, type: strz, size: 8}
      - {id: len_unpacked, type: u4, doc: Zero if it is not compressed.}
      - {id: link, type: u4, doc: 'The offset from this entry, with bit 31 set.'}
    instances:
      ofs_body: {value: number * 16 + (link & 0x7fffffff)}
      ofs_crc: {value: '_root.files[number + 1].ofs_body - 4', if: number + 1 < _root.files.size}
      crc: {pos: ofs_crc, type: u4, if: number + 1 < _root.files.size}
