meta:
  id: dracula_tagged
  title: Dracula Resurrection tagged table
  endian: le
doc: Small tables at the end of DRACULA.DAT, of which only the tags are known.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Dracula: The Resurrection']
  evidence: spec
  depth: identify
  detect:
    magic:
      any-of: [' RTS1.1V', BXFS1.1V, '  CM1.1V', ' GSM0.1V', RAAX1.1V, ' HYP0.1V', [' ', 0xa1, FS1.1V], ' TES0.1V']
seq:
  - {id: tag, size: 8, doc: 'A version and a name, backwards: `V1.1STR` is about the movies.'}
  - {id: body, size-eos: true}
