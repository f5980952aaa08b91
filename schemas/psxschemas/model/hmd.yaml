meta:
  id: hmd
  title: HMD hierarchical model
  file-extension: hmd
doc: |
  A tree of coordinate systems, each with a block of primitives. Polygons, shared polygons, ground and images make
  the model, in its rest pose. Animation, MIMe, cameras and lights are fields.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: model
  games: [Bloody Roar 2, Brunswick Circuit Pro Bowling, Soul of the Samurai, Ultimate Fighting Championship]
  evidence: real
  detect:
    magic: [0x50, 0, 0, 0]
    require: num_blocks > 0 and block_offsets.all(_ == 0 or _ >= num_blocks + 4)
    weak: not blocks.any(_.size > 0) or blocks.any(_.any(_.sections.any(not present(_.body))))
  checks:
    - that: 'blocks.all((_.size > 0 ? _.last.ofs_next : block_offsets[_index]) % 0xffffffff == 0)'
      else: a chain of primitives is cut off or damaged
    - that: blocks.all(_.all(_.sections.all(present(_.body))))
      else: some of its sections are cut off or damaged, and are left out
  model: hmd
