meta:
  id: z_axis_iff
  title: Little-endian IFF
  endian: le
  encoding: ASCII
doc: IFF with little-endian sizes, no group type and no nested groups.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Thrasher: Skate and Destroy', Dave Mirra Freestyle BMX, Colony Wars, Colony Wars Vengeance]
  evidence: spec
  detect:
    magic: {any-of: [FORM, BODY]}
    require: >-
      len_list >= 8 and printable(list.chunks[0].id) and list.chunks[0].len_body <= len_list - 8
      and len_list < 0x1000000 and (len_list + 8 <= _io.size or not printable(after_id))
  length: len_list + 8
  members: {each: list.chunks, name: _.id.strip, body: _.body}
seq:
  - {id: id, type: str, size: 4, doc: '`FORM` from Z-Axis, `BODY` in Colony Wars.'}
  - {id: len_list, type: u4}
  - {id: list, type: chunk_list, size: 'len_list + 8 < _io.size ? len_list : _io.size - 8'}
instances:
  after_id: {pos: 12, type: str, size: 4, doc: True IFF has its first chunk's type here.}
types:
  chunk_list:
    seq:
      - {id: chunks, type: chunk, repeat: eos}
  chunk:
    seq:
      - {id: id, type: str, size: 4}
      - {id: len_body, type: u4}
      - {id: body, size: len_body}
      - {id: padding, size: 1, if: len_body % 2 == 1 and not _io.eof}
