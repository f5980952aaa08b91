meta:
  id: soul_reaver_fnsa
  title: Soul Reaver FNSa sound file
doc: A file of 1Ch or 2Ch bytes, of unknown meaning.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: ['Legacy of Kain: Soul Reaver']
  evidence: spec
  depth: identify
seq:
  - {id: signature, contents: FNSa}
  - {id: data, size-eos: true}
