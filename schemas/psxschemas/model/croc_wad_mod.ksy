meta:
  id: croc_wad_mod
  title: Croc model inside a level pack
  file-extension: mod
  endian: le
  imports: [shared/croc_vector, shared/croc_face]
doc: |
  As `croc_mod`, but laid out as in memory, with stale pointers. In some, only the models of a list have data.
  Nothing marks that list, so it is taken to be there if its numbers rise and stay below the count.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  games: [Croc]
  evidence: spec
  detect:
    require: >-
      num_models > 0 and num_models < 0x400 and flags <= 1 and 8 + num_models * 0x68 < _io.size
      and (first_word <= num_models or first_unused == 0)
      and headers.all(_.bounds.all(_.unused == 0)) and models.any(_.header.num_faces > 0)
    weak: _io.size - _io.pos > 3 or not models.all(_.faces.all(_.corners[0] < _outer.header.num_vertices))
    parents: [croc_wad]
  length: _io.pos
  model:
    each: models
    vertices: _.vertices
    normals: _.normals
    faces: {each: _.faces, corners: '_.corners.slice(0, _.num_corners)', color: _.color, facing: _.normal.xyz}
seq:
  - {id: num_models, type: u2}
  - {id: flags, type: u2}
  - {id: pointer, type: u4}
  - {id: num_listed, type: u4, if: has_list}
  - {id: listed, type: u2, repeat: expr, repeat-expr: num_listed, if: has_list}
  - {id: padding, size: num_listed % 2 * 2, if: has_list}
  - {id: headers, type: header, repeat: expr, repeat-expr: num_models}
  - id: models
    type: 'model(has_list ? listed[_index] : _index)'
    repeat: expr
    repeat-expr: 'has_list ? num_listed : num_models'
instances:
  first_word: {pos: 8, type: u4}
  first_unused: {pos: 0x12, type: u2}
  may_have_list: {value: num_models > 1 and flags == 1 and first_word > 0 and first_word <= num_models}
  trials:
    pos: 12
    type: trial(_index)
    repeat: until
    repeat-until: not _.rises or _.index + 1 == first_word
    if: may_have_list
  has_list: {value: may_have_list and trials.last.rises}
types:
  trial:
    params:
      - {id: index, type: s4}
    seq:
      - {id: number, type: u2}
    instances:
      previous: {pos: 10 + index * 2, type: u2}
      rises: {value: number < _root.num_models and (index == 0 or number > previous)}
  header:
    seq:
      - {id: radius, type: u4}
      - {id: bounds, type: croc_vector, repeat: expr, repeat-expr: 9}
      - {id: num_vertices, type: u4}
      - {id: vertex_pointer, type: u4}
      - {id: normal_pointer, type: u4}
      - {id: num_faces, type: u4}
      - {id: face_pointer, type: u4}
      - {id: num_first_collisions, type: u2}
      - {id: num_second_collisions, type: u2}
      - {id: collision_pointer, type: u4}
  model:
    params:
      - {id: number, type: s4}
    seq:
      - {id: vertices, size: header.num_vertices * 8, doc: 'Four 16-bit numbers each: x, y, z and 0.'}
      - {id: normals, size: header.num_vertices * 8}
      - {id: faces, type: croc_face, repeat: expr, repeat-expr: header.num_faces}
      - {id: first_collisions, size: header.num_first_collisions * 0x2c}
      - {id: second_collisions, size: header.num_second_collisions * 0x2c}
    instances:
      header: {value: '_root.headers[number]'}
