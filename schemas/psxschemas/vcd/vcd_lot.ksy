meta:
  id: vcd_lot
  title: Video CD list offset table
  endian: be
doc: For each list id from 1 on, where that list lies in the PSD file beside it.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: tool
  detect:
    require: _io.size == 0x10000 and reserved == 0 and first_offset != 0xffff and last_offset == 0xffff
    weak: true
    names: [LOT.VCD, LOT.SVD, LOT_X.VCD, LOT_X.SVD]
seq:
  - {id: reserved, type: u2}
  - {id: offsets, type: u2, repeat: expr, repeat-expr: 0x7fff, doc: In units of 8 bytes. FFFFh for no list.}
instances:
  first_offset: {pos: 2, type: u2}
  last_offset: {pos: 0xfffe, type: u2}
