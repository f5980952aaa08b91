meta:
  id: rsd
  title: RSD model source
  file-extension: [rsd, ply, mat, grp, msh, pvt, cod, mot, ogp]
doc: |
  The text files of Sony's modelling tools. Each has a `kind` and a `version` from its first line. An RSD names its
  `files` and `textures`, and with them is a model. A PLY has `vertices`, `normals` and `polygons`, and a MAT
  `materials`. The other kinds have `lines` of words.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  evidence: real
  parser: rsd
  detect: {words: ['@RSD', '@PLY', '@MAT', '@GRP', '@MSH', '@PVT', '@COD', '@MOT', '@OGP']}
  model: rsd
