meta:
  id: pmd
  title: PMD model
  file-extension: pmd
doc: Sony's format for models that are drawn quickly. Its polygons are finished GPU packets, and have no normals.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  games: [Cool Boarders 2, Cardinal Syn, Sesame Street Sports]
  evidence: real
  detect:
    magic: {any-of: [[0x42, 0, 0, 0], [0, 0, 0, 0, 0x42, 0, 0, 0]]}
    require: >-
      objects.any(_.groups.size > 0) and objects.all(_.offsets.all(_ >= ofs_groups and _ % 4 == 0))
      and ofs_vertices % 4 == 0
    weak: >-
      objects.any(_.groups.size < _.num_groups or _.groups.any(_.type > 0x3f or _.packets.size < _.num_packets))
  length: size
  checks:
    that: objects.all(_.groups.size == _.num_groups and _.groups.all(_.packets.size == _.num_packets))
    else: 'is cut off: only {objects.sum(_.groups.sum(_.packets.size))} of its polygons are there'
  model: pmd
