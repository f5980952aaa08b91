meta:
  id: binhex
  title: BinHex 4.0
  file-extension: hqx
  endian: be
  encoding: ISO-8859-1
doc: |
  One Mac file with both its forks, as text for mail. Other text may come first. The resource fork comes out under
  the file's name with `.rsrc` added.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    words: ['(This file must be converted']
  checks:
    - that: checksum('crc16_xmodem', file._io.part(0, file.len_name + 0x14)) == file.header_crc
      else: its header does not match its CRC
  members:
    - if: file.len_data > 0 or file.len_resource == 0
      name: mac_name(file.name)
      in: file
      offset: file.ofs_data
      size: file.len_data
      checksum: {use: crc16_xmodem, equals: file.data_crc}
    - if: file.len_resource > 0
      name: mac_name(file.name) + '.rsrc'
      in: file
      offset: file.ofs_resource
      size: file.len_resource
      checksum: {use: crc16_xmodem, equals: file.resource_crc}
seq:
  - {id: file, type: file, size-eos: true, process: binhex_text}
types:
  file:
    seq:
      - {id: len_name, type: u1}
      - {id: name, type: str, size: len_name}
      - {id: version, type: u1}
      - {id: file_type, type: str, size: 4}
      - {id: creator, type: str, size: 4}
      - {id: finder_flags, type: u2}
      - {id: len_data, type: u4}
      - {id: len_resource, type: u4}
      - {id: header_crc, type: u2}
    instances:
      ofs_data: {value: len_name + 0x16}
      ofs_resource: {value: ofs_data + len_data + 2}
      data_crc: {pos: ofs_data + len_data, type: u2}
      resource_crc: {pos: ofs_resource + len_resource, type: u2}
