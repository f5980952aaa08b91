meta:
  id: arc
  title: SEA ARC archive
  file-extension: [arc, ark, pak]
  endian: le
  encoding: ISO-8859-1
doc: |
  Members that each follow a header, until one of method 0. A folder is a nested archive. Nothing marks an
  encrypted member, so it cannot be told from a damaged one.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    magic: {is: [0x1a]}
    names: ['*.arc', '*.ark']
    require: first_method > 0 and first_method < 0x1f and (first_letter > 0x20 or first_method == 0x14)
    proof: entries.last.is_end and entries.all(_.is_end or _.is_information or printable(_.name))
  members:
    each: entries
    if: not _.is_end and not _.is_information
    name: recoded(_.name, 'cp437')
    children: {if: _.method == method::folder, each: _.folder.entries}
    body: _.body
    modified: dos_time(_.date << 16 | _.time)
    codec:
      - {use: squeeze, if: _.method == method::squeezed}
      - {use: arc_hashed_lzw, if: _.method == method::crunched_plain, size: _.len_unpacked}
      - {use: arc_hashed_lzw, if: _.method == method::crunched_old}
      - {use: arc_hashed_lzw, if: _.method == method::crunched_fast, with: {multiplies: true}}
      - {use: lzw, if: _.method == method::crunched, with: {bits: _.code_bits}}
      - {use: lzw, if: _.method == method::squashed, size: _.len_unpacked, with: {bits: 13}}
      - {use: rle90, if: _.method.to_i > 2 and _.method.to_i < 9 and _.method.to_i != 5, size: _.len_unpacked}
    checksum: {use: crc16, equals: _.crc}
    unreadable:
      - if: _.method.to_i > 9
        because: uses method {_.method.to_i}{_.method_name}, which is not supported
        size: _.len_unpacked
      - if: _.has_code_bits and (_.code_bits < 9 or _.code_bits > 16)
        because: is damaged, or else encrypted, which is not supported
        size: _.len_unpacked
seq:
  - {id: entries, type: entry, repeat: until, repeat-until: _.is_end or _io.eof}
instances:
  first_method: {pos: 1, type: u1}
  first_letter: {pos: 2, type: u1}
types:
  entry:
    seq:
      - {id: signature, contents: [0x1a]}
      - {id: method, type: u1, enum: method}
      - {id: name, type: strz, size: 13, if: not is_end}
      - {id: len_packed, type: u4, if: not is_end}
      - {id: date, type: u2, if: not is_end, doc: As in MS-DOS.}
      - {id: time, type: u2, if: not is_end}
      - {id: crc, type: u2, if: not is_end}
      - {id: len_unpacked, type: u4, if: not is_end and method != method::stored_old}
      - {id: code_bits, type: u1, if: has_code_bits}
      - {id: information, type: information, size: len_packed, if: is_information}
      - {id: folder, type: folder, size: len_packed, if: method == method::folder}
      - {id: body, size: len_packed - has_code_bits.to_i, if: not (is_end or is_information or method == method::folder)}
    instances:
      is_end: {value: method == method::end or method == method::folder_end}
      is_information: {value: method.to_i >= 0x14 and method.to_i < 0x1e}
      has_code_bits: {value: method == method::crunched and len_packed > 0}
      method_name:
        value: 'method == method::trimmed ? " (Trimmed or Crushed)" : method == method::distilled ? " (Distilled)" : ""'
  folder:
    seq:
      - {id: entries, type: entry, repeat: until, repeat-until: _.is_end or _io.eof}
  information:
    seq:
      - {id: items, type: item, repeat: eos}
  item:
    seq:
      - {id: len_item, type: u2}
      - {id: subtype, type: u1, doc: '0 is a description. 1 is the creating program, or for a file its long name.'}
      - {id: text, type: strz, size: len_item - 3}
enums:
  method:
    0x00: end
    0x01: stored_old
    0x02: stored
    0x03: packed
    0x04: squeezed
    0x05: crunched_plain
    0x06: crunched_old
    0x07: crunched_fast
    0x08: crunched
    0x09: squashed
    0x0a: trimmed
    0x0b: distilled
    0x14: archive_information
    0x15: file_information
    0x16: system_information
    0x1e: folder
    0x1f: folder_end
