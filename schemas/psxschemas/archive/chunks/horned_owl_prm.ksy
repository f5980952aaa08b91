meta:
  id: horned_owl_prm
  title: Project Horned Owl PRM member
  endian: le
doc: A member of the game's chunk files. Only its tag is known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Project Horned Owl]
  evidence: spec
  depth: identify
seq:
  - {id: signature, contents: 'PRM:'}
  - {id: body, size-eos: true}
