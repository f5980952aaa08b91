meta:
  id: croc_2_rle16
  title: Croc 2 run-length stream
doc: |
  Texture pages in packets of halfwords. A positive count is followed by literals, and a negative one by a halfword to
  repeat. Streams may lack their last halfword, or the value of their last run: those are zero. It has no header, so
  its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Croc 2, Aladdin in Nasira's Revenge, The Emperor's New Groove]
  evidence: spec
  members:
    body: stream
    codec:
      use: rle16
      with: {counts: signed, tolerance: 2}
seq:
  - {id: stream, size-eos: true}
