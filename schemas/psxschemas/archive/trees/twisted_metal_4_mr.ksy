meta:
  id: twisted_metal_4_mr
  title: Twisted Metal 4 MR and IMG tree
  file-extension: mr
  endian: le
  encoding: ASCII
doc: A registry of small values, with a few models, sound banks and pictures. All but the smallest are zlib streams.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Twisted Metal 4]
  evidence: spec
  members:
    each: '[root]'
    folder: '_._offset == 4 ? "" : _.name.text'
    children: _.folders
    members:
      each: _.files
      name: _.name.text
      body: _.body
      codec: {use: zlib, if: _.len_unpacked != 0, size: _.len_unpacked}
seq:
  - {id: signature, contents: [0x67, 0, 0xcc, 0xcc]}
  - {id: root, type: folder}
types:
  folder:
    seq:
      - {id: len_name, type: u1}
      - {id: num_folders, type: u1}
      - {id: num_files, type: u2}
      - {id: name, type: name, size: len_name}
      - {id: files, type: file, repeat: expr, repeat-expr: num_files}
      - {id: folders, type: folder, repeat: expr, repeat-expr: num_folders}
  file:
    seq:
      - {id: len_name, type: u1}
      - {id: kind, type: u1, enum: kind}
      - {id: num_items, type: u2, doc: FFFFh unless it is an array.}
      - {id: len_body, type: u4, doc: Padded to a multiple of 4.}
      - {id: len_unpacked, type: u4, doc: Zero if it is not compressed.}
      - {id: name, type: name, size: len_name}
      - {id: body, size: len_body}
  name:
    doc: Some names have binary bytes before their zero, which are left out.
    seq:
      - {id: characters, type: u1, repeat: until, repeat-until: _ < 0x20 or _ > 0x7e}
    instances:
      text: {pos: 0, type: str, size: characters.size - 1}
enums:
  kind:
    0x02: text
    0x03: data
    0x04: number
    0x05: point
    0x06: model
    0x0b: repeat_or_light
    0x0c: bitmap
    0x0d: delay
    0x0e: color
    0x0f: position
    0x10: vab
    0x12: byte_array
    0x16: text_array
    0x1a: position_array
    0x1b: point_2d
    0x1c: number_array
    0x25: vibration
    0x26: collision_array
