meta:
  id: cpio_odc
  title: Octal cpio archive
  file-extension: [cpio, pax]
  encoding: ISO-8859-1
doc: Members that each follow a header of octal text, until one named `TRAILER!!!`.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    magic: '070707'
    require: octal(bytes(0, 76).to_s('ISO-8859-1')) > 0
  members:
    each: entries
    if: not _.is_trailer and _.kind != 4
    name: recoded(_.name)
    body: _.body
    special: _.kind != 8 and _.kind != 0
    modified: max(0, octal(_.modified))
seq:
  - {id: entries, type: entry, repeat: until, repeat-until: _.is_trailer}
types:
  entry:
    seq:
      - {id: signature, contents: '070707'}
      - {id: device, type: str, size: 6}
      - {id: inode, type: str, size: 6}
      - {id: mode, type: str, size: 6}
      - {id: user, type: str, size: 6}
      - {id: group, type: str, size: 6}
      - {id: num_links, type: str, size: 6}
      - {id: special_device, type: str, size: 6}
      - {id: modified, type: str, size: 11, doc: Seconds since 1970.}
      - {id: name_size, type: str, size: 6}
      - {id: body_size, type: str, size: 11}
      - {id: name, type: strz, size: name_size.to_i(8)}
      - {id: body, size: body_size.to_i(8)}
    instances:
      kind: {value: mode.to_i(8) >> 12, doc: '8 for a file, 4 a folder, 10 a link.'}
      is_trailer: {value: name == "TRAILER!!!"}
