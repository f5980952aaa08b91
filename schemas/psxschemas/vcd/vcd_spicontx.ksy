meta:
  id: vcd_spicontx
  title: VCD 3.0 segment contents
  endian: be
doc: What each segment holds. Later discs keep this in their INFO file.
doc-ref: https://psx-spx.consoledev.net/cdromvideocdsvcd/
-psx:
  family: vcd
  evidence: spec
seq:
  - {id: signature, contents: SPICONSV}
  - {id: version, type: u1}
  - {id: reserved_1, type: u1}
  - {id: segments, type: segment, repeat: expr, repeat-expr: 1980}
  - {id: reserved_2, size-eos: true}
types:
  segment:
    seq:
      - {id: overlays, type: u1}
      - {id: audio, type: u1}
