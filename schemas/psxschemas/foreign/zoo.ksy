meta:
  id: zoo
  title: Zoo archive
  file-extension: zoo
  endian: le
  encoding: ISO-8859-1
doc: A chain of entries, ended by an empty one. Members that are marked as deleted are put in the folder `deleted`.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  checks:
    - that: >-
        links.all(_.entry.kind != 2
        or checksum_around('crc16', _io.part(_.offset, 0x38 + _.entry.len_more), 0x36, 2) == _.entry.header_crc)
      else: a header does not match its CRC
  members:
    each: links.map(_.entry)
    if: _.ofs_next != 0
    folder: "(_.is_deleted != 0 ? 'deleted/' : '') + (_.has_more ? recoded(_.more.folder) : '')"
    name: "recoded(_.has_more and _.more.name != '' ? _.more.name : _.short_name)"
    offset: _.ofs_body
    size: _.len_body
    modified: dos_time(_.date << 16 | _.time)
    codec:
      - {use: lzw, if: _.method == 1, size: _.len_unpacked, with: {bits: 13, dialect: zoo}}
      - {use: lha_static, if: _.method == 2, size: _.len_unpacked}
    checksum: {use: crc16, equals: _.crc}
    unreadable: {if: _.method > 2, because: 'uses method {_.method}, which is not supported', size: _.len_unpacked}
seq:
  - {id: message, type: strz, size: 20}
  - {id: signature, contents: [0xdc, 0xa7, 0xc4, 0xfd]}
  - {id: ofs_first, type: u4}
  - {id: ofs_first_negated, type: s4}
  - {id: major_version, type: u1}
  - {id: minor_version, type: u1}
  - {id: header_kind, type: u1, if: ofs_first >= 0x2a}
  - {id: ofs_comment, type: u4, if: ofs_first >= 0x2a}
  - {id: len_comment, type: u2, if: ofs_first >= 0x2a}
  - {id: generations, type: u1, if: ofs_first >= 0x2a}
  - id: links
    type: 'link(_index == 0 ? ofs_first : links[_index - 1].entry.ofs_next)'
    repeat: until
    repeat-until: _.entry.ofs_next <= _.offset
types:
  link:
    params:
      - {id: offset, type: u4}
    instances:
      entry: {pos: offset, type: entry}
  entry:
    seq:
      - {id: signature, contents: [0xdc, 0xa7, 0xc4, 0xfd]}
      - {id: kind, type: u1, doc: '1, or 2 for the longer form.'}
      - {id: method, type: u1, doc: '0 stored, 1 LZW, 2 LZH.'}
      - {id: ofs_next, type: u4}
      - {id: ofs_body, type: u4}
      - {id: date, type: u2, doc: As in MS-DOS.}
      - {id: time, type: u2}
      - {id: crc, type: u2}
      - {id: len_unpacked, type: u4}
      - {id: len_body, type: u4}
      - {id: major_version, type: u1}
      - {id: minor_version, type: u1}
      - {id: is_deleted, type: u1}
      - {id: structure, type: u1}
      - {id: ofs_comment, type: u4}
      - {id: len_comment, type: u2}
      - {id: short_name, type: strz, size: 13}
      - {id: len_more, type: u2, if: kind == 2}
      - {id: time_zone, type: s1, if: kind == 2, doc: 127 if unknown.}
      - {id: header_crc, type: u2, if: kind == 2}
      - {id: more, type: more, size: len_more, if: has_more}
    instances:
      has_more: {value: kind == 2 and len_more >= 2}
  more:
    seq:
      - {id: len_name, type: u1}
      - {id: len_folder, type: u1}
      - {id: name, type: strz, size: len_name}
      - {id: folder, type: strz, size: len_folder}
      - {id: system, type: u2, if: _io.size - _io.pos >= 2, doc: '0 Unix, 1 MS-DOS, 2 portable.'}
      - {id: attributes, size: 3, if: _io.size - _io.pos >= 3}
      - {id: backup_flags, type: u1, if: _io.size - _io.pos >= 3}
      - {id: version, type: u2, if: _io.size - _io.pos >= 2}
