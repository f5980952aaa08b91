meta:
  id: tar
  title: tar archive
  file-extension: tar
  encoding: ISO-8859-1
doc: |
  Headers and data in blocks of 200h bytes, until a blank one. Numbers are octal text. A long name comes in a
  record of its own before the member's, in GNU's form or in that of POSIX.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    require: >-
      (sum_start == 0x30 or sum_start == 0x20) and sum_digit >= 0x30 and sum_digit < 0x38 and first_letter != 0
      and octal(first.header_sum) == checksum_around('sum32', _io.part(0, 0x200), 0x94, 8, 0x20)
    proof: true
  checks:
    - that: >-
        files.all(_.records.all(_.is_end or ['sum32', 'signed_sum32'].any(
        octal(_outer.header.header_sum) == checksum_around(_, _io.part(_outer._offset, 0x200), 0x94, 8, 0x20))))
      else: a header does not match its checksum
  members:
    each: files
    if: not _.own.is_end and not _.own.header.is_folder
    name: >-
      recoded(_.records.any(_.kind == 'L') ? _.records.where(_.kind == 'L').last.long_name
      : _.has_attributes and _.attributes.any(_.key == 'path') ? _.attributes.where(_.key == 'path').last.value
      : _.own.header.path)
    offset: _.own._offset + 0x200
    size: _.own.len_body
    special: "['', '0', '7', 'S'].all(_ != _outer.own.kind)"
    modified: max(0, octal(_.own.header.modified))
    unreadable:
      if: _.own.kind == 'S' or (_.has_attributes and _.attributes.any(_.key.starts_with('GNU.sparse')))
      because: is a sparse file, which is not supported
seq:
  - {id: files, type: file, repeat: until, repeat-until: _.own.is_end or _io.eof}
instances:
  first_letter: {pos: 0, type: u1}
  sum_start: {pos: 0x94, type: u1}
  sum_digit: {pos: 0x98, type: u1}
  first: {value: 'files[0].records[0].header'}
types:
  file:
    seq:
      - {id: records, type: record, repeat: until, repeat-until: not _.is_preface}
    instances:
      own: {value: records.last}
      has_attributes: {value: 'records.size > 1 and records[records.size - 2].kind == "x"'}
      attributes: {value: 'records[records.size - 2].extension.attributes', if: has_attributes}
  record:
    seq:
      - {id: header, type: header, size: 0x200}
      - {id: long_name, type: strz, size: len_body, if: kind == "L" or kind == "K"}
      - {id: extension, type: extension, size: len_body, if: kind == "x" or kind == "g"}
      - {id: body, size: 'len_body < _io.size - _io.pos ? len_body : _io.size - _io.pos', if: not is_preface}
      - {id: padding, size: 'len_padding < _io.size - _io.pos ? len_padding : _io.size - _io.pos'}
    instances:
      kind: {value: header.kind}
      is_end: {value: header.name == "" and header.header_sum == ""}
      is_preface: {value: kind == "L" or kind == "K" or kind == "x" or kind == "g"}
      len_body: {value: 'header.size == "" or kind == "1" or kind == "5" ? 0 : header.size.to_i(8)'}
      len_padding: {value: (0x200 - len_body % 0x200) % 0x200}
  header:
    seq:
      - {id: name, type: strz, size: 100}
      - {id: mode, type: strz, size: 8}
      - {id: user, type: strz, size: 8}
      - {id: group, type: strz, size: 8}
      - {id: size, type: strz, size: 12, pad-right: 0x20}
      - {id: modified, type: strz, size: 12, doc: Seconds since 1970.}
      - {id: header_sum, type: strz, size: 8, doc: 'The sum of the header, with spaces in this field.'}
      - {id: kind, type: strz, size: 1, doc: 'Nothing or 0 for a file, 1 and 2 links, 3 and 4 devices, 5 a folder, 6 a pipe.'}
      - {id: link_target, type: strz, size: 100}
      - {id: dialect, type: strz, size: 6, doc: '`ustar` for POSIX, with a space after it for GNU, and nothing before those.'}
      - {id: version, type: strz, size: 2}
      - {id: user_name, type: strz, size: 32}
      - {id: group_name, type: strz, size: 32}
      - {id: device_major, type: strz, size: 8}
      - {id: device_minor, type: strz, size: 8}
      - {id: prefix, type: strz, size: 155, if: dialect == "ustar"}
      - {id: accessed, type: strz, size: 12, if: dialect == "ustar "}
      - {id: changed, type: strz, size: 12, if: dialect == "ustar "}
    instances:
      path: {value: 'dialect == "ustar" and prefix != "" ? prefix + "/" + name : name'}
      is_folder: {value: 'kind == "5" or kind == "D" or (kind == "" and name.reverse.substring(0, 1) == "/")'}
  extension:
    seq:
      - {id: attributes, type: attribute, repeat: eos}
  attribute:
    seq:
      - {id: len_line, type: str, terminator: 0x20, doc: In decimal.}
      - {id: key, type: str, terminator: 0x3d}
      - {id: value, type: str, size: len_line.to_i - len_line.length - key.length - 3}
      - {id: line_end, contents: [10]}
