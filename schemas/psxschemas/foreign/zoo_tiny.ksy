meta:
  id: zoo_tiny
  title: Zoo single-file format
  endian: le
  encoding: ISO-8859-1
doc: One member that `zoo xz` took out of an archive without unpacking it. Zoo for MS-DOS is said to leave out the FEh.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: spec
  depth: entries
  detect:
    magic: {any-of: [[0xfe, 7, 1], [7, 1]]}
    require: method <= 2 and printable(name) and (first_byte == 0xfe or _io.size == len_header + len_body + len_comment)
    proof: _io.size == len_header + len_body + len_comment
  members:
    body: body
    name: recoded(name)
    modified: dos_time(date << 16 | time)
    codec:
      - {use: lzw, if: method == 1, size: len_unpacked, with: {bits: 13, dialect: zoo}}
      - {use: lha_static, if: method == 2, size: len_unpacked}
    checksum: {use: crc16, equals: crc}
seq:
  - {id: signature, size: 'first_byte == 0xfe ? 2 : 1'}
  - {id: kind, type: u1, valid: 1}
  - {id: method, type: u1, doc: '0 stored, 1 LZW, 2 LZH.'}
  - {id: date, type: u2, doc: As in MS-DOS.}
  - {id: time, type: u2}
  - {id: crc, type: u2}
  - {id: len_unpacked, type: u4}
  - {id: len_body, type: u4}
  - {id: major_version, type: u1}
  - {id: minor_version, type: u1}
  - {id: len_comment, type: u2}
  - {id: name, type: strz, size: 13}
  - {id: body, size: len_body}
  - {id: comment, type: str, size: len_comment}
instances:
  first_byte: {pos: 0, type: u1}
  len_header: {value: signature.size + 0x21}
