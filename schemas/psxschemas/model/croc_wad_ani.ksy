meta:
  id: croc_wad_ani
  title: Croc animation inside a level pack
  file-extension: ani
  endian: le
  imports: [shared/croc_trigger]
doc: As `croc_ani`, but laid out as in memory, with stale pointers.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  games: [Croc]
  evidence: spec
  detect:
    require: >-
      (speed == 0x100 or speed == 0x200) and num_triggers < 0x40 and num_frames > 0 and num_frames < 0x1000
      and num_vertices < 0x1000 and num_parts < 0x100
    weak: _io.size - _io.pos > 3
    parents: [croc_wad]
  length: _io.pos
seq:
  - {id: speed, type: u2, doc: Probably; 100h is normal.}
  - {id: num_triggers, type: u2}
  - {id: trigger_pointer, type: u4}
  - {id: num_frames, type: u4}
  - {id: frame_pointer, type: u4}
  - {id: num_vertices, type: u4}
  - {id: vertex_pointer, type: u4}
  - {id: num_parts, type: u4}
  - {id: part_pointer, type: u4}
  - {id: triggers, type: croc_trigger, repeat: expr, repeat-expr: num_triggers}
  - {id: padding, size: num_triggers % 2 * 2}
  - {id: frames, size: num_frames * 0x18}
  - {id: first_pointers, size: num_frames * 4}
  - {id: vertices, size: num_frames * num_vertices * 4}
  - {id: second_pointers, size: num_frames * 4, if: num_vertices > 0}
  - {id: parts, size: num_frames * num_parts * 0x18}
