meta:
  id: lha
  title: LHA and LArc archive
  file-extension: [lzh, lha, lzs, pma]
  endian: le
  encoding: ISO-8859-1
doc: Members that each follow a header of level 0 to 3, until a zero byte or the end of the file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  games: [Championship Surfer]
  evidence: tool
  detect:
    magic: {at: 2, any-of: [-lh, -lz, -pm]}
    require: method_end == 0x2d and first_level <= 3
  checks:
    - that: entries.all(_.level > 1 or checksum('sum8', _io.part(_.start + 2, _.first_byte)) == _.second_byte)
      else: a header does not match its checksum
    - that: >-
        entries.all(_.level < 2 or _.extensions.all(_.kind != extension_kind::header_crc
        or checksum_around('crc16', _io.part(_outer.start, _outer.len_header), _._offset + 1 - _outer.start, 2) == _.crc))
      else: a header does not match its CRC
  members:
    each: entries
    if: _.method != '-lhd-' or _.extensions.any(_.is_link) or _.unix_mode >> 12 == 10
    folder: lha_name(_.extensions.where(_.kind == extension_kind::folder).map(_.text).join('/'))
    name: lha_name(_.name + _.extensions.where(_.kind == extension_kind::name).map(_.text).join('')).before('|')
    body: _.body
    special: _.method == '-lhd-'
    modified: >-
      _.extensions.any(_.kind == extension_kind::unix_time)
      ? _.extensions.where(_.kind == extension_kind::unix_time).first.unix_time
      : _.level >= 2 ? _.modified : _.is_unix ? _.unix.modified : dos_time(_.modified)
    codec:
      - {use: larc_lzs, if: _.method == '-lzs-', size: _.len_unpacked}
      - {use: lz5, if: _.method == '-lz5-', size: _.len_unpacked}
      - {use: lha_adaptive, if: _.method == '-lh1-', size: _.len_unpacked}
      - {use: lha_static, if: _.count_bits != 0, size: _.len_unpacked, with: {count-bits: _.count_bits}}
    checksum: {use: crc16, equals: _.crc, if: _.method != '-lhd-'}
    unreadable:
      - if: _.method == '-lh7-' and _.level == 1 and _.system == 0x20
        because: uses LHARK's own kind of -lh7-, which is not supported
        size: _.len_unpacked
      - if: >-
          _.count_bits == 0
          and ['-lhd-', '-lh0-', '-lz4-', '-pm0-', '-lzs-', '-lz5-', '-lh1-'].all(_ != _outer.method)
        because: uses the method {_.method}, which is not supported
        size: _.len_unpacked
seq:
  - {id: entries, type: entry(_io.pos), repeat: until, repeat-until: _.is_last}
instances:
  method_end: {pos: 6, type: u1}
  first_level: {pos: 0x14, type: u1}
types:
  entry:
    params:
      - {id: start, type: u8}
    seq:
      - {id: first_byte, type: u1, doc: 'In levels 0 and 1, the size of the header after `second_byte`.'}
      - {id: second_byte, type: u1, doc: 'In levels 0 and 1, the sum of those bytes. In level 2, both are its size.'}
      - {id: method, type: str, size: 5}
      - {id: len_packed, type: u4, doc: In level 1 it includes the extensions.}
      - {id: len_unpacked, type: u4}
      - {id: modified, type: u4, doc: 'MS-DOS time and date; from level 2, seconds since 1970.'}
      - {id: attributes, type: u1}
      - {id: level, type: u1, valid: {max: 3}}
      - {id: len_name, type: u1, if: level < 2}
      - {id: name, type: str, size: 'level < 2 ? len_name : 0'}
      - {id: crc, type: u2, if: level > 0 or len_spare >= 0}
      - {id: system, type: u1, if: level > 0 or len_spare > 0, doc: 'A letter, such as M for MS-DOS or U for Unix.'}
      - {id: unix, type: unix_area, if: is_unix}
      - {id: spare, size: start + first_byte + 2 - level * 2 - _io.pos, if: level < 2}
      - {id: len_long_header, type: u4, if: level == 3}
      - id: extensions
        type: 'extension(_index == 0 ? 0 : extensions[_index - 1].len_next, level == 3 ? 4 : 2, _io.pos)'
        repeat: until
        repeat-until: _.len_next == 0
        doc: The first has only the size of the next.
      - {id: padding, size: start + len_header - _io.pos}
      - {id: body, size: len_body}
    instances:
      len_spare: {value: 'level == 0 ? first_byte - 0x16 - len_name : 0'}
      is_unix: {value: level == 0 and len_spare >= 12 and system == 0x55}
      unix_mode: {value: 'is_unix ? unix.mode : 0'}
      len_stated: {value: 'level == 3 ? len_long_header : level == 2 ? first_byte + second_byte * 0x100 : 0'}
      len_header:
        value: 'len_stated > extensions.last.end - start ? len_stated : extensions.last.end - start'
        doc: LHA for OS-9 states two bytes too few.
      len_body: {value: 'level == 1 ? len_packed - (len_header - first_byte - 2) : len_packed'}
      end: {value: start + len_header + len_body}
      next_byte: {pos: end, type: u1, if: end < _io.size}
      is_last: {value: end >= _io.size or next_byte == 0}
      count_bits:
        value: >-
          method == "-lh4-" or method == "-lh5-" ? 4
          : method == "-lh6-" or method == "-lh7-" or method == "-lh8-" or method == "-lhx-" ? 5 : 0
  unix_area:
    seq:
      - {id: version, type: u1}
      - {id: modified, type: u4}
      - {id: mode, type: u2}
      - {id: user, type: u2}
      - {id: group, type: u2}
  extension:
    params:
      - {id: len_whole, type: u4}
      - {id: len_link, type: u1}
      - {id: start, type: u8}
    seq:
      - {id: kind, type: u1, enum: extension_kind, if: len_whole != 0}
      - {id: crc, type: u2, if: len_whole != 0 and kind == extension_kind::header_crc}
      - {id: unix_mode, type: u2, if: has_mode}
      - {id: unix_time, type: u4, if: len_whole != 0 and kind == extension_kind::unix_time}
      - {id: text, type: str, size: len_whole - 1 - len_link, if: is_text}
      - {id: data, size: start + len_whole - len_link - _io.pos, if: len_whole != 0}
      - {id: len_next_short, type: u2, if: _parent.level == 1 or _parent.level == 2}
      - {id: len_next_long, type: u4, if: _parent.level == 3}
    instances:
      len_next: {value: '(_parent.level == 0 ? 0 : _parent.level == 3 ? len_next_long : len_next_short).as<u4>'}
      end: {value: 'start + (len_whole != 0 ? len_whole : _parent.level == 0 ? 0 : len_link)'}
      has_mode: {value: len_whole != 0 and kind == extension_kind::unix_mode}
      is_link: {value: has_mode and unix_mode >> 12 == 10}
      is_text:
        value: >-
          len_whole != 0 and (kind == extension_kind::name or kind == extension_kind::folder
          or kind == extension_kind::comment or kind == extension_kind::group_name or kind == extension_kind::user_name)
enums:
  extension_kind:
    0x00: header_crc
    0x01: name
    0x02: folder
    0x3f: comment
    0x40: dos_attributes
    0x41: windows_times
    0x42: long_sizes
    0x50: unix_mode
    0x51: unix_owner
    0x52: group_name
    0x53: user_name
    0x54: unix_time
    0x7d: capsule
    0x7e: os2_attributes
    0x7f: level_3_attributes
    0xff: level_3_unix_attributes
