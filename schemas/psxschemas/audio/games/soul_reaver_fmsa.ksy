meta:
  id: soul_reaver_fmsa
  title: Soul Reaver FMSa samples
doc: A header of unknown length, then SPU ADPCM.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: ['Legacy of Kain: Soul Reaver']
  evidence: spec
  depth: identify
seq:
  - {id: signature, contents: FMSa}
  - {id: data, size-eos: true}
