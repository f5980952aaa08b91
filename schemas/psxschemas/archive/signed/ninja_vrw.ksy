meta:
  id: ninja_vrw
  title: Ninja VRW texture archive
  file-extension: vrw
  endian: le
  encoding: ASCII
doc: Offsets of compressed pictures. They have the archive's signature too, so the first offset must lead to one.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Ninja]
  evidence: spec
  detect:
    require: len_header % 4 == 0 and len_header >= 12 and first_magic == "VRAM-WAD"
    refines: [ninja_pak]
  members: {each: offsets, offset: _}
seq:
  - {id: magic, contents: VRAM-WAD}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: len_header / 4 - 2}
instances:
  len_header: {pos: 8, type: u4, doc: The first offset.}
  first_magic: {pos: len_header, type: str, size: 8}
