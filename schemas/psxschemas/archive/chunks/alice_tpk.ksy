meta:
  id: alice_tpk
  title: Alice in Cyberland chunk file
  file-extension: [tpk, mbd, hbs]
  endian: le
  encoding: ASCII
doc: Little-endian IFF whose sizes count the headers.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Alice in Cyberland]
  evidence: spec
  detect:
    magic: {any-of: [hTIX, hFNT, hMBD, hHBS]}
    require: len_file >= 8
  length: len_file
  members: {each: chunks, name: _.id, body: _.body}
seq:
  - {id: id, type: str, size: 4}
  - {id: len_file, type: u4}
  - {id: extra, type: u4, repeat: expr, repeat-expr: 2, if: id == "hHBS", doc: Always 0 and 0Ch.}
  - {id: chunks, type: chunk, repeat: until, repeat-until: _io.pos >= len_file, if: _io.pos < len_file}
types:
  chunk:
    seq:
      - {id: id, type: str, size: 4, doc: 'One of cCLT, cBIT, cSTR, cMAP, cIDX, cVAB and cSEQ.'}
      - {id: len_chunk, type: u4, doc: A multiple of 4.}
      - {id: body, size: len_chunk - 8}
