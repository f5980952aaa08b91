meta:
  id: tmd
  title: TMD model
  file-extension: tmd
doc: |
  Sony's model format: objects of vertices, normals, and packets for polygons, lines and sprites. A packet starts
  with `olen`, `ilen` (its size in words), `flag` (1: unlit, 2: two-sided, 4: a colour for each corner) and `mode`
  (the GPU's command). Textures are places in video memory, which TIMs fill.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  games: [PaRappa the Rapper, Resident Evil, Armored Core, Klonoa, The Legend of Dragoon, Jersey Devil, N2O]
  evidence: real
  detect:
    magic: [0x41, 0, 0, 0]
    scan: 41 00 00 00 0? 00 00 00 ?? 0? 00 00
    require: >-
      table.any(_.num_vertices > 0)
      and table.all((_.num_vertices == 0 or _.ofs_vertices % 4 == 0 and _.ofs_vertices + base >= 12 + num_objects * 28)
      and (_.num_primitives == 0 or _.ofs_primitives % 4 == 0 and _.ofs_primitives + base >= 12 + num_objects * 28))
    weak: >-
      not objects.any(_.primitives.size > 0) or objects.any(_.vertices.size < _.entry.num_vertices
      or _.normals.size < _.entry.num_normals or _.primitives.sum(_.size) < _.entry.num_primitives)
  length: size
  checks:
    - that: objects.all(_.vertices.size == _.entry.num_vertices and _.normals.size == _.entry.num_normals)
      else: >-
        is cut off: {objects.sum(_.vertices.size + _.normals.size)} of its
        {table.sum(_.num_vertices + _.num_normals)} vertices and normals are there
    - that: objects.all(_.primitives.sum(_.size) == _.entry.num_primitives)
      else: >-
        is cut off or damaged: {objects.sum(_.primitives.sum(_.size))} of its {table.sum(_.num_primitives)}
        primitives are there
  model: tmd
