meta:
  id: power_spike_lz
  title: Power Spike LZSS stream
doc: |
  Members of BIZ archives: LArc's codes on a ring of spaces. It has no header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Power Spike]
  evidence: spec
  members:
    body: stream
    codec:
      use: lzss
      with: {code: le, length-shift: 8, ring-size: 0x1000, ring-start: 0xfee, ring-fill: spaces}
seq:
  - {id: stream, size-eos: true}
