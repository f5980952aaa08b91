meta:
  id: iff
  title: IFF chunk file
  file-extension: iff
  endian: be
  encoding: ASCII
doc: |
  Electronic Arts' Interchange File Format. A chunk is a member named after its type, and a nested group is a
  folder.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games:
    - Forsaken
    - Perfect Assassin
    - Star Wars Demolition
    - Turbo Prop Racing
    - Viewpoint
    - Vigilante 8
    - Wing Commander III
  evidence: spec
  detect:
    magic: {any-of: [FORM, LIST, 'CAT ', PROP]}
    require: printable(group_type) and len_group >= 4 and (len_group == 4 or printable(first_id))
  checks:
    - that: len_group + 8 <= _io.size + 0x800
      else: 'is cut off: {_io.size} of its {len_group + 8} bytes are there'
    - that: len_group + 8 <= _io.size
      else: 'states {len_group + 8} bytes, but has {_io.size}'
      harmless: true
  length: len_group + 8
  members:
    each: list.chunks
    name: '(_.is_group ? _.group.group_type : _.id).strip'
    body: _.body
    children: {if: _.is_group, each: _.group.chunks}
seq:
  - {id: id, type: str, size: 4}
  - {id: len_group, type: u4, doc: What follows this field. Viewpoint overstates it by up to 5A8h.}
  - {id: group_type, type: str, size: 4}
  - {id: list, type: chunk_list, size: 'len_group + 8 < _io.size ? len_group - 4 : _io.size - 12'}
instances:
  first_id: {pos: 'len_group == 4 ? 8 : 12', type: str, size: 4}
types:
  chunk_list:
    seq:
      - {id: chunks, type: chunk, repeat: eos}
  group:
    seq:
      - {id: group_type, type: str, size: 4}
      - {id: chunks, type: chunk, repeat: eos}
  chunk:
    seq:
      - {id: id, type: str, size: 4}
      - {id: len_body, type: u4}
      - {id: group, type: group, size: len_body, if: is_group}
      - {id: body, size: len_body, if: not is_group}
      - {id: padding, size: 1, if: len_body % 2 == 1 and not _io.eof}
    instances:
      is_group: {value: id == "FORM" or id == "LIST" or id == "CAT " or id == "PROP"}
