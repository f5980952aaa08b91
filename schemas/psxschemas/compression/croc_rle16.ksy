meta:
  id: croc_rle16
  title: Croc run-length stream
doc: |
  A texture page in packets of halfwords. A count below 8000h repeats one halfword, and any other is followed by
  literals; both are one less than they mean. The game's pages come out up to 22 bytes off their size, and are fitted
  to it. It has no header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Croc]
  evidence: spec
  members:
    body: stream
    codec:
      use: rle16
      with: {counts: biased, tolerance: 32}
seq:
  - {id: stream, size-eos: true}
