meta:
  id: crash_nsf_entry
  title: Crash Bandicoot item container
  imports: [../shared/crash_name]
  endian: le
doc: |
  A file of an NSF page: a list of items, whose contents depend on its type.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Crash Bandicoot, Crash Bandicoot 2, Crash Bandicoot 3]
  evidence: spec
  detect:
    require: kind.to_i <= 0x15 and num_items < 0x4000 and offsets[0] >= 0x14 + num_items * 4 and offsets.is_sorted
    proof: name.is_name and offsets[0] == 0x14 + num_items * 4
  members: {each: range(num_items), offset: 'offsets[_]', size: 'offsets[_ + 1] - offsets[_]'}
seq:
  - {id: signature, contents: [0xff, 0xff, 0, 1]}
  - {id: name, type: crash_name}
  - {id: kind, type: u4, enum: kind}
  - {id: num_items, type: u4}
  - {id: offsets, type: u4, repeat: expr, repeat-expr: num_items + 1}
enums:
  kind:
    0x01: {id: svtx, doc: Vertices.}
    0x02: {id: tgeo, doc: A model.}
    0x03: {id: wgeo, doc: Scenery.}
    0x04: slst
    0x05: {id: tpag, doc: A texture page.}
    0x06: {id: ldat, doc: Level data.}
    0x07: {id: zdat, doc: Entities.}
    0x0b: {id: gool, doc: Byte code.}
    0x0c: {id: adio, doc: A sound.}
    0x0d: midi
    0x0e: {id: inst, doc: Instruments.}
    0x0f: imag_or_vcol
    0x11: mdat_or_rawd
    0x12: ipal
    0x13: {id: pbak, doc: A demo recording.}
    0x14: cvtx_or_sdio
    0x15: vido
