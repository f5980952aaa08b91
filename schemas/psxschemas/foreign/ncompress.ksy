meta:
  id: ncompress
  title: Unix compress file
  file-extension: z
doc: LZW with no size or checksum, so it cannot be padded, and damage may pass unnoticed.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: foreign
  evidence: tool
  detect:
    require: reserved == 0 and code_bits >= 9 and code_bits <= 16
    proof: _io.size == 3 or (_io.size >= 5 and second_byte % 2 == 0)
  members:
    body: stream
    codec: {use: lzw, with: {bits: code_bits, has-clear: has_clear_code}}
seq:
  - {id: signature, contents: [0x1f, 0x9d]}
  - {id: has_clear_code, type: b1}
  - {id: reserved, type: b2}
  - {id: code_bits, type: b5, doc: The width of the widest code.}
  - {id: stream, size-eos: true}
instances:
  second_byte: {pos: 4, type: u1, if: _io.size >= 5, doc: 'Bit 0 is the top of the first code, which is a plain byte.'}
