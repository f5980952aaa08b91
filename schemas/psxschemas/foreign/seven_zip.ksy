meta:
  id: seven_zip
  title: 7-Zip archive
  file-extension: 7z
  endian: le
doc: Compressed blocks, then a directory that is itself compressed. Reading it needs the extra `psxformats[7z]`.
doc-ref: https://www.7-zip.org/7z.html
-psx:
  family: foreign
  evidence: tool
  seven_zip: {data: _io}
seq:
  - {id: signature, contents: [7z, 0xbc, 0xaf, 0x27, 0x1c]}
  - {id: major_version, type: u1}
  - {id: minor_version, type: u1}
  - {id: header_crc, type: u4, doc: Of the next three fields.}
  - {id: ofs_directory, type: u8, doc: From the end of this header.}
  - {id: len_directory, type: u8}
  - {id: directory_crc, type: u4}
