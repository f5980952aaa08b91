meta:
  id: cpio_binary
  title: Binary cpio archive
  file-extension: cpio
  encoding: ISO-8859-1
doc: Members that each follow a header of 16-bit words in either byte order, until one named `TRAILER!!!`.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    magic: {any-of: [[0xc7, 0x71], [0x71, 0xc7]]}
    proof: entries.last.is_trailer
  members:
    each: entries
    if: not _.is_trailer and _.kind != 4
    name: recoded(_.name)
    body: _.body
    special: _.kind != 8 and _.kind != 0
    modified: _.modified_high << 16 | _.modified_low
seq:
  - {id: entries, type: entry, repeat: until, repeat-until: _.is_trailer}
instances:
  first_byte: {pos: 0, type: u1}
types:
  entry:
    meta:
      endian: {switch-on: _root.first_byte, cases: {0xc7: le, _: be}}
    seq:
      - {id: signature, type: u2, valid: 0x71c7}
      - {id: device, type: u2}
      - {id: inode, type: u2}
      - {id: mode, type: u2}
      - {id: user, type: u2}
      - {id: group, type: u2}
      - {id: num_links, type: u2}
      - {id: special_device, type: u2}
      - {id: modified_high, type: u2, doc: Seconds since 1970. The high word is first in both orders.}
      - {id: modified_low, type: u2}
      - {id: len_name, type: u2}
      - {id: len_body_high, type: u2}
      - {id: len_body_low, type: u2}
      - {id: name, type: strz, size: len_name + len_name % 2}
      - {id: body, size: len_body_high * 0x10000 + len_body_low}
      - {id: padding, size: len_body_low % 2}
    instances:
      kind: {value: mode >> 12, doc: '8 for a file, 4 a folder, 10 a link.'}
      is_trailer: {value: name == "TRAILER!!!"}
