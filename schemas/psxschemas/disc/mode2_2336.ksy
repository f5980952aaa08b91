meta:
  id: mode2_2336
  title: Mode 2 sectors of 2336 bytes
  endian: le
doc: |
  Sectors without their sync and address, as Sony's tools store movies and XA sound.
  Only the doubled sub-header marks them. A file in this form is opened as what it holds.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: disc
  evidence: tool
  detect:
    require: >-
      _io.size >= 2336 and sectors.all(_.is_doubled and _.is_plausible)
      and sectors.any(_.submode != 0)
    weak: _io.size < 8 * 2336 and _io.size % 2336 != 0
  disc: {sector-size: 2336}
seq:
  - id: sectors
    type: sector
    size: 2336
    repeat: expr
    repeat-expr: '_io.size / 2336 < 20 ? _io.size / 2336 : 20'
    doc: The first few, which are enough to recognise the rest.
types:
  sector:
    seq:
      - {id: subheader, type: u4, doc: 'File, channel, submode and coding, a byte each.'}
      - {id: copy, type: u4}
      - {id: payload, size-eos: true}
    instances:
      channel: {value: subheader >> 8 & 0xff}
      submode: {value: subheader >> 16 & 0xff}
      is_doubled:
        value: (subheader ^ copy) & 0xff7effff == 0
        doc: Some tools set the end flags in the first copy alone.
      is_plausible:
        value: >-
          (submode & 6) != 6 and (submode != 0 or subheader >> 24 == 0) and (channel < 32 or channel == 0xff)
          and ((submode & 4) == 0 or (subheader & 0xaa000000) == 0) and (subheader >> 31 == 0 or (submode & 0x22) == 0x22)
          and (subheader == 0 or subheader >> 16 != (subheader & 0xffff))
        doc: >-
          No sector is both video and audio, one of no type has no coding, and sound has few codings.
          Two equal halves are flat pixels.
