meta:
  id: croc_ani
  title: Croc animation
  file-extension: ani
  endian: le
  imports: [shared/croc_trigger]
doc: Three arrays with an entry for each frame. What they hold is not known; the second may be packed vertices.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  games: [Croc]
  evidence: spec
  detect:
    require: (speed == 0x100 or speed == 0x200) and num_triggers < 0x40 and num_frames > 0 and num_frames < 0x1000
    weak: _io.size - _io.pos > 4 or num_vertices == 0 and num_parts == 0
  length: _io.pos
seq:
  - {id: speed, type: u2, doc: Probably; 100h is normal.}
  - {id: num_triggers, type: u2}
  - {id: triggers, type: croc_trigger, repeat: expr, repeat-expr: num_triggers}
  - {id: padding, size: num_triggers % 2 * 2}
  - {id: num_frames, type: u4}
  - {id: frames, size: num_frames * 0x18}
  - {id: num_vertices, type: u4}
  - {id: vertices, size: num_frames * num_vertices * 4}
  - {id: num_parts, type: u4}
  - {id: parts, size: num_frames * num_parts * 0x18}
