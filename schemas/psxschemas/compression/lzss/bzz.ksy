meta:
  id: bzz
  title: BZZ compressed stream
  endian: be
doc: |
  Members of BZZ archives: LZSS whose longer lengths go up in steps. No size is stored, only a count of the literals
  and codes, which in many files is one too few. So one more is read wherever it is valid, and padding may add a byte
  or a copy to the output.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: compression
  games: [Jersey Devil, Bugs Bunny - Lost in Time, The Grinch]
  evidence: spec
  detect:
    require: >-
      method < 0x20 and first_flags & 1 == 1
      and num_codes * 9 / 8 + 4 <= _io.size and num_codes * 17 / 8 + 12 >= len_filled
  members:
    body: stream
    codec:
      use: lzss
      with:
        length-bits: length_bits
        lengths: 'range(1 << length_bits).map(3 + (_ > threshold ? threshold + ((_ - threshold) << step_shift) : _))'
        min-codes: num_codes
        max-codes: num_codes + 1
seq:
  - {id: method, type: u1, valid: {max: 0x1f}, doc: Usually 0Bh.}
  - {id: num_codes, type: b24be}
  - {id: stream, size-eos: true}
instances:
  length_bits: {value: (method & 7) ^ 7}
  step_shift: {value: method >> 3, doc: 'Above the threshold, lengths go up by two to this power.'}
  threshold: {value: 'length_bits > 4 ? 0x13 : ((1 << length_bits) - 1) / 2'}
  first_flags: {pos: 4, type: u1}
  len_filled: {value: '_io.size % 0x800 == 0 ? _io.size - 0x800 : _io.size', doc: The size without any padded sector.}
