meta:
  id: ape_escape_sound
  title: Ape Escape sound archive
  endian: le
doc: Five sizes and five offsets. The first part is a voice header (SShd); the second and fifth may be empty.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ape Escape]
  evidence: spec
  detect:
    require: offsets[0] == 0x28 and sizes[0] > 0 and (offsets[1] == 0x28 + align(sizes[0], 0x10) or sizes[1] == 0)
  members: {each: offsets, offset: _, size: 'sizes[_index]'}
seq:
  - {id: sizes, type: u4, repeat: expr, repeat-expr: 5}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: 5}
