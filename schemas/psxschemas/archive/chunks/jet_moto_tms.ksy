meta:
  id: jet_moto_tms
  title: Jet Moto texture chain
  file-extension: tms
  imports: [../shared/sized_chunk]
  endian: le
doc: A counted chain of TIM pictures, which may be empty.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Jet Moto 2, Twisted Metal 2]
  evidence: spec
  members: {each: chunks, body: _.body}
seq:
  - {id: signature, contents: [TXSPC, 0, 0, 0]}
  - {id: timestamp, type: u4, doc: Probably seconds since 1970.}
  - {id: num_chunks, type: u4}
  - {id: unknown, type: u4, repeat: expr, repeat-expr: num_chunks}
  - {id: chunks, type: sized_chunk, repeat: expr, repeat-expr: num_chunks}
