meta:
  id: legend_of_mana_mpd
  title: Legend of Mana map resource
  file-extension: mpd
  endian: le
doc: What a map's PRS file unpacks to. Only its tag is known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Legend of Mana]
  evidence: spec
  depth: identify
seq:
  - {id: signature, contents: SKmapDat}
  - {id: body, size-eos: true}
