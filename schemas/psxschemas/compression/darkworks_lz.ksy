meta:
  id: darkworks_lz
  title: Darkworks packed stream
doc: |
  Level files, in codes that the game unpacks sector by sector as it reads. Copies come from two 4 KiB pages, which
  are filled in turn. It has no header, so its archive's card names it.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Alone in the Dark - The New Nightmare]
  evidence: spec
  members: {body: stream, codec: darkworks_lz}
seq:
  - {id: stream, size-eos: true}
