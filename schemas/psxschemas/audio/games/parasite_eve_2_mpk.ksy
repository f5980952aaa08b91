meta:
  id: parasite_eve_2_mpk
  title: Parasite Eve 2 MPK music
  file-extension: mpk
doc: A music program of unknown layout.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [Parasite Eve 2]
  evidence: spec
  depth: identify
seq:
  - {id: signature, contents: hMPK}
  - {id: data, size-eos: true}
