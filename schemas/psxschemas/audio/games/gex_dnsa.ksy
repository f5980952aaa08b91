meta:
  id: gex_dnsa
  title: Crystal Dynamics DNSa sequences
  endian: le
doc: Two tables of unknown meaning, then sequences that start with `QESa` or `QSMa`. The details differ in each game.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: ['Gex: Enter the Gecko', 'Gex 3: Deep Cover Gecko', Akuji the Heartless, 'Legacy of Kain: Soul Reaver', Walt Disney World Racing Tour]
  evidence: spec
seq:
  - {id: signature, contents: DNSa}
  - {id: ofs_tables, type: u2, doc: From this field. It may be odd.}
  - {id: unknown, type: u1, doc: Usually 3.}
  - {id: num_short_entries, type: u1}
  - {id: num_long_entries, type: u1}
  - {id: data, size-eos: true}
instances:
  short_entries: {pos: 4 + ofs_tables, size: 8, repeat: expr, repeat-expr: num_short_entries}
  long_entries: {pos: 4 + ofs_tables + num_short_entries * 8, size: 16, repeat: expr, repeat-expr: num_long_entries}
