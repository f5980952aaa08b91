meta:
  id: vb
  title: Raw SPU ADPCM
  file-extension: [vb, bd, cvs]
  endian: le
doc: |
  Blocks for the sound chip with no header: the samples of a bank, or one long stream. A VB is read through the VH
  beside it. Without one, the end flags part the samples, and the rate is assumed.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  evidence: real
  detect:
    require: first_blocks.all(_.flags < 8 and _.coding < 0x50) and not zero(_io) and adpcm(_io)
    # A loose file needs its name. In an archive, where it has none, a silent block and then sound will do.
    weak: container() == "" or not zero(_io.part(0, 16)) or _io.size % 16 != 0 or adpcm_blocks(_io) < 16
  sound: {split: true}
seq:
  - {id: first_blocks, type: block, repeat: expr, repeat-expr: 3}
  - {id: more_blocks, size-eos: true}
types:
  block:
    seq:
      - {id: coding, type: u1, doc: 'The filter, from 0 to 4, times 16, plus the shift.'}
      - {id: flags, type: u1, doc: '1 ends the sample, 2 with it repeats the loop, 4 starts the loop.'}
      - {id: samples, size: 14, doc: '28 nibbles, low first.'}
