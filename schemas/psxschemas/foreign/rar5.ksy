meta:
  id: rar5
  title: RAR 5 archive
  file-extension: rar
  endian: le
  encoding: UTF-8
  imports: [shared/leb128]
doc: A chain of blocks, each a header and perhaps data. Only stored members can be read.
doc-ref: https://www.rarlab.com/technote.htm
-psx:
  family: foreign
  evidence: tool
  checks:
    - {that: blocks.last.header.kind.value != 4, else: 'its directory is encrypted, which is not supported'}
    - that: >-
        blocks.all(checksum('crc32', _io.part(_._offset + 4, _.len_header.parts.size + _.len_header.value)) == _.crc)
      else: a header does not match its CRC
  members:
    each: blocks
    if: _.header.kind.value == 2 and _.header.file.flags.value & 1 == 0
    name: _.header.file.name
    body: _.body
    special: _.header.extras.records.any(_.content.kind.value == 5)
    modified: >-
      _.header.extras.records.any(_.content.has_time)
      ? _.header.extras.records.where(_.content.has_time).first.content.modified : _.header.file.modified
    checksum: {use: crc32, equals: _.header.file.crc}
    unreadable:
      - if: _.header.extras.records.any(_.content.kind.value == 1)
        because: is encrypted, which is not supported
        size: _.header.file.len_unpacked.value
      - if: _.header.flags.value & 0x18 != 0
        because: is split across volumes, which is not supported
        size: _.header.file.len_unpacked.value
      - if: _.header.file.method != 0
        because: uses RAR 5 method {_.header.file.method}, which is not supported
        size: _.header.file.len_unpacked.value
seq:
  - {id: signature, contents: [Rar!, 0x1a, 7, 1, 0]}
  - {id: blocks, type: block, repeat: until, repeat-until: _io.eof or _.header.kind.value == 4 or _.header.kind.value == 5}
types:
  block:
    seq:
      - {id: crc, type: u4}
      - {id: len_header, type: leb128}
      - {id: header, type: header, size: len_header.value}
      - {id: body, size: 'header.flags.value & 2 != 0 ? header.len_body.value : 0'}
  header:
    seq:
      - {id: kind, type: leb128, doc: '1 archive, 2 file, 3 service, 4 encryption, 5 end.'}
      - {id: flags, type: leb128, doc: Bits 3 and 4 mark data that is continued from or in another volume.}
      - {id: len_extras, type: leb128, if: flags.value & 1 != 0}
      - {id: len_body, type: leb128, if: flags.value & 2 != 0}
      - {id: file, type: file, if: kind.value == 2 or kind.value == 3}
      - {id: rest, size: '_io.size - _io.pos - (flags.value & 1 != 0 ? len_extras.value : 0)'}
      - {id: extras, type: extras, size-eos: true}
  file:
    seq:
      - {id: flags, type: leb128, doc: Bit 0 marks a folder.}
      - {id: len_unpacked, type: leb128}
      - {id: attributes, type: leb128}
      - {id: modified, type: u4, if: flags.value & 2 != 0, doc: Seconds since 1970.}
      - {id: crc, type: u4, if: flags.value & 4 != 0}
      - {id: compression, type: leb128}
      - {id: system, type: leb128, doc: '0 Windows, 1 Unix.'}
      - {id: len_name, type: leb128}
      - {id: name, type: str, size: len_name.value}
    instances:
      method: {value: compression.value >> 7 & 7}
  extras:
    seq:
      - {id: records, type: record, repeat: eos}
  record:
    seq:
      - {id: len_content, type: leb128}
      - {id: content, type: content, size: len_content.value}
  content:
    seq:
      - {id: kind, type: leb128, doc: 'For a file: 1 encryption, 2 hash, 3 times, 4 version, 5 link, 6 owner.'}
      - {id: time_flags, type: leb128, if: kind.value == 3}
      - {id: unix_time, type: u4, if: has_time and time_flags.value & 1 != 0}
      - {id: windows_time, type: u8, if: has_time and time_flags.value & 1 == 0}
      - {id: data, size-eos: true}
    instances:
      has_time: {value: kind.value == 3 and time_flags.value & 2 != 0}
      modified: {value: 'time_flags.value & 1 != 0 ? unix_time : windows_time / 10000000 - 11644473600', if: has_time}
