meta:
  id: macbinary
  title: MacBinary I, II and III
  file-extension: [macbin, bin]
  endian: be
  encoding: ISO-8859-1
doc: One Mac file with both its forks. The resource fork comes out under the file's name with `.rsrc` added.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    names: ['*.macbin']
    require: >-
      old_version == 0 and len_name > 0 and len_name < 64 and zero_4a == 0 and zero_52 == 0
      and (version_needed == 0 or version_needed == 0x81 or version_needed == 0x82)
      and (version_needed != 0 ? checksum('crc16_xmodem', _io.part(0, 0x7c)) == crc
      : (zero(_io.part(0x66, 0x18)) and printable(file_type + creator) and printable(mac_name(name)) and len_data + len_resource > 0
      and _io.size >= end and _io.size < align(end, 0x80) + 0x80 + len_comment))
    proof: true
  length: align(end, 0x80) + len_comment
  members:
    - {if: len_data > 0 or len_resource == 0, name: mac_name(name), offset: ofs_data, size: len_data, modified: mac_time(modified)}
    - if: len_resource > 0
      name: mac_name(name) + '.rsrc'
      offset: ofs_resource
      size: len_resource
      modified: mac_time(modified)
seq:
  - {id: old_version, type: u1}
  - {id: len_name, type: u1}
  - {id: name_field, size: 63}
  - {id: file_type, type: str, size: 4}
  - {id: creator, type: str, size: 4}
  - {id: finder_flags_high, type: u1}
  - {id: zero_4a, type: u1}
  - {id: top, type: s2, doc: Its place in its window.}
  - {id: left, type: s2}
  - {id: folder_id, type: u2}
  - {id: is_protected, type: u1}
  - {id: zero_52, type: u1}
  - {id: len_data, type: u4}
  - {id: len_resource, type: u4}
  - {id: created, type: u4, doc: Seconds since 1904.}
  - {id: modified, type: u4}
  - {id: len_comment, type: u2, doc: This and all later fields are zero in version I.}
  - {id: finder_flags_low, type: u1}
  - {id: signature, type: strz, size: 4, doc: '`mBIN` in version III.'}
  - {id: name_script, type: u1}
  - {id: extended_finder_flags, type: u1}
  - {id: reserved, size: 8}
  - {id: len_unpacked, type: u4}
  - {id: len_second_header, type: u2}
  - {id: version, type: u1, doc: '81h for II, 82h for III.'}
  - {id: version_needed, type: u1}
  - {id: crc, type: u2}
  - {id: computer, type: u2}
instances:
  name: {pos: 2, type: str, size: len_name}
  ofs_data: {value: 0x80 + (len_second_header + 0x7f) / 0x80 * 0x80}
  ofs_resource: {value: ofs_data + (len_data + 0x7f) / 0x80 * 0x80}
  end: {value: 'len_resource > 0 ? ofs_resource + len_resource : ofs_data + len_data'}
