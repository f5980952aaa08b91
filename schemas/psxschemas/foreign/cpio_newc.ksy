meta:
  id: cpio_newc
  title: Hexadecimal cpio archive
  file-extension: cpio
  encoding: ISO-8859-1
doc: |
  Members that each follow a header of hexadecimal text, until one named `TRAILER!!!`. Of several hard links
  to one file, only the last has its data.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    magic: {any-of: ['070701', '070702']}
    require: _io.size >= 110 and bytes(0, 110).all(_ >= 0x30 and _ <= 0x66)
  members:
    each: entries
    if: not _.is_trailer and _.kind != 4
    name: recoded(_.name)
    body: _.body
    special: (_.kind != 8 and _.kind != 0) or (_.len_body == 0 and _.num_links.to_i(16) > 1)
    modified: _.modified.to_i(16)
    checksum: {use: sum32, if: _.signature == '070702' and _.kind == 8, equals: _.body_sum.to_i(16)}
seq:
  - {id: entries, type: entry, repeat: until, repeat-until: _.is_trailer}
types:
  entry:
    seq:
      - {id: signature, type: str, size: 6, valid: {any-of: ['"070701"', '"070702"']}}
      - {id: inode, type: str, size: 8}
      - {id: mode, type: str, size: 8}
      - {id: user, type: str, size: 8}
      - {id: group, type: str, size: 8}
      - {id: num_links, type: str, size: 8}
      - {id: modified, type: str, size: 8, doc: Seconds since 1970.}
      - {id: body_size, type: str, size: 8}
      - {id: device_major, type: str, size: 8}
      - {id: device_minor, type: str, size: 8}
      - {id: special_major, type: str, size: 8}
      - {id: special_minor, type: str, size: 8}
      - {id: name_size, type: str, size: 8}
      - {id: body_sum, type: str, size: 8, doc: 'With 070702, the sum of its bytes.'}
      - {id: name, type: strz, size: name_size.to_i(16)}
      - {id: name_padding, size: '_io.eof ? 0 : (4 - _io.pos % 4) % 4'}
      - {id: body, size: len_body}
      - {id: padding, size: (4 - len_body % 4) % 4}
    instances:
      len_body: {value: body_size.to_i(16)}
      kind: {value: mode.to_i(16) >> 12, doc: '8 for a file, 4 a folder, 10 a link.'}
      is_trailer: {value: name == "TRAILER!!!"}
