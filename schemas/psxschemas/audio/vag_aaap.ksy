meta:
  id: vag_aaap
  title: AAAp multi-channel VAG sound
  file-extension: vag
  endian: be
  encoding: ISO-8859-1
doc: A VAG header for each channel, then the channels in turns. Its own two numbers are taken to be little-endian.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: audio
  games: [The Red Star]
  evidence: spec
  detect:
    require: num_channels > 0 and num_channels <= 16
  checks:
    - that: size_of(data) >= headers.first.len_data * num_channels
      else: 'is cut off: {size_of(data)} of its {headers.first.len_data * num_channels} bytes of sound are there'
  sound:
    rate: headers.first.sample_rate
    channels: num_channels
    interleave: 'num_channels > 1 ? interleave : 16'
    data: data
    size: headers.first.len_data
seq:
  - {id: signature, contents: AAAp}
  - {id: interleave, type: u2le, doc: The bytes of one channel in a row.}
  - {id: num_channels, type: u2le}
  - {id: headers, type: header, repeat: expr, repeat-expr: num_channels}
  - {id: data, size-eos: true}
types:
  header:
    seq:
      - {id: signature, contents: VAGp}
      - {id: version, type: u4}
      - {id: reserved, size: 4}
      - {id: len_data, type: u4}
      - {id: sample_rate, type: u4}
      - {id: reserved_2, size: 12}
      - {id: name, type: strz, size: 16}
