meta:
  id: sprite_step
  title: Step of a sprite animation
  endian: le
  bit-endian: le
seq:
  - {id: frame, type: u2, doc: The number of a group of sprites.}
  - {id: ticks, type: u1, doc: How long it is shown.}
  - {id: unused, type: b4}
  - {id: attribute, type: b4, doc: For the game's own use.}
  - {id: hotspot_x, type: s2}
  - {id: hotspot_y, type: s2}
