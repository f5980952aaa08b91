meta:
  id: ff9_db
  title: Final Fantasy IX DB archive
  endian: le
  bit-endian: le
doc: Members grouped by type, and named after their type and id. Each offset counts from where it is stored.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Final Fantasy IX]
  evidence: spec
  detect:
    require: >-
      reserved == 0 and num_types > 0 and num_types <= 0x20 and types[0].ofs_list == num_types * 4
      and types.all(_.kind < 0x20 and _.list.kind == _.kind and _.list.reserved == 0)
    parents: [ff9_img, ff9_db]
  members:
    each: types.map(_.list)
    folder: '""'
    members:
      each: _.offsets
      name: hex(_outer.kind, 2) + "-" + hex(_outer.ids[_index], 4)
      offset: _outer._offset + _outer.len_ids + _index * 4 + _
      end: _outer._offset + _outer.len_ids + _outer.ofs_end
seq:
  - {id: signature, contents: [0xdb]}
  - {id: num_types, type: u1}
  - {id: reserved, type: u2}
  - {id: types, type: type_entry(_index), repeat: expr, repeat-expr: num_types}
types:
  type_entry:
    params:
      - {id: index, type: s4}
    seq:
      - {id: ofs_list, type: b24}
      - id: kind
        type: u1
        doc: |
          2 is a model, 3 an animation, 4 a TIM, 5 a script, 0Ah field tiles, 0Bh a walk mesh, 0Ch a battle scene,
          12h a model's palettes and 1Bh another DB. 7 to 9 and 18h are AKAO sound.
    instances:
      list: {pos: 4 + index * 4 + ofs_list, type: file_list}
  file_list:
    seq:
      - {id: kind, type: u1}
      - {id: num_files, type: u1}
      - {id: reserved, type: u2}
      - {id: ids, type: u2, repeat: expr, repeat-expr: num_files}
      - {id: padding, size: num_files % 2 * 2}
      - {id: offsets, type: u4, repeat: expr, repeat-expr: num_files}
      - {id: ofs_end, type: u4, doc: From the first offset's place.}
    instances:
      len_ids: {value: 4 + (num_files + 1) / 2 * 4}
