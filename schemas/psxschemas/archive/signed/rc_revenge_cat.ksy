meta:
  id: rc_revenge_cat
  title: RC Revenge catalogue
  file-extension: cat
  endian: le
doc: RDS.CAT has the signature of the game's banks. The rest of it is not understood.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [RC Revenge]
  evidence: spec
  depth: identify
  detect:
    require: first_word != 0xe5c
seq:
  - {id: check, type: u4, doc: 'Perhaps a checksum, by an unknown method.'}
  - {id: magic, contents: [7, 0xd0, 0xde, 0xfa]}
  - {id: first_word, type: u4, doc: 'In a bank, this is E5Ch.'}
