meta:
  id: croc_mod
  title: Croc model
  file-extension: mod
  endian: le
  imports: [shared/croc_vector, shared/croc_face]
doc: One or more models, often the poses of one figure. How faces name their textures is not known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  games: [Croc]
  evidence: spec
  detect:
    require: >-
      num_models > 0 and num_models < 0x400 and flags <= 1 and models[0].bounds[0].unused == 0
      and models[0].bounds[8].unused == 0 and models[0].num_vertices > 0 and models[0].num_vertices * 16 < _io.size
    weak: _io.size - _io.pos > 3 and checksum('sum32', _io.part(0, _io.pos - 4)) != sum
  length: _io.pos
  checks:
    that: checksum('sum32', _io.part(0, _io.pos - 4)) == sum
    else: its checksum is wrong
  model:
    each: models
    vertices: _.vertices
    normals: _.normals
    faces: {each: _.faces, corners: '_.corners.slice(0, _.num_corners)', color: _.color, facing: _.normal.xyz}
seq:
  - {id: num_models, type: u2}
  - {id: flags, type: u2, doc: 1 if the models have collision data.}
  - {id: models, type: model, repeat: expr, repeat-expr: num_models}
  - {id: sum, type: u4, doc: Of all the bytes before it.}
types:
  model:
    seq:
      - {id: radius, type: u4}
      - {id: bounds, type: croc_vector, repeat: expr, repeat-expr: 9}
      - {id: num_vertices, type: u4}
      - {id: vertices, size: num_vertices * 8, doc: 'Four 16-bit numbers each: x, y, z and 0.'}
      - {id: normals, size: num_vertices * 8}
      - {id: num_faces, type: u4}
      - {id: faces, type: croc_face, repeat: expr, repeat-expr: num_faces}
      - {id: num_first_collisions, type: u2, if: _root.flags & 1 != 0}
      - {id: num_second_collisions, type: u2, if: _root.flags & 1 != 0}
      - {id: first_collisions, size: num_first_collisions * 0x2c, if: _root.flags & 1 != 0}
      - {id: second_collisions, size: num_second_collisions * 0x2c, if: _root.flags & 1 != 0}
