meta:
  id: z_axis_lz
  title: Z-Axis LZ stream
doc: |
  Members of ZAL archives, in byte codes that are laid out as in LZO1X. An empty member has no end code. It has no
  header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Thrasher - Skate and Destroy, Dave Mirra Freestyle BMX]
  evidence: spec
  members: {body: stream, codec: z_axis_lz}
seq:
  - {id: stream, size-eos: true}
