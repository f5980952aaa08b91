meta:
  id: lzip
  title: lzip compressed file
  file-extension: lz
  endian: le
doc: An LZMA stream with an end code, between a header and a trailer. Several may be joined, and other data may follow.
doc-ref: https://www.nongnu.org/lzip/manual/lzip_manual.html#File-format
-psx:
  family: foreign
  evidence: tool
  members: {body: _io, codec: lzip}
seq:
  - {id: signature, contents: [LZIP, 1]}
  - {id: sixteenths_less, type: b3}
  - {id: dictionary_bits, type: b5}
  - {id: stream, size-eos: true}
instances:
  dictionary_size: {value: (1 << dictionary_bits) - (1 << dictionary_bits) / 16 * sixteenths_less}
  trailer: {pos: _io.size - 20, type: trailer, if: _io.size >= 26, doc: 'Of the last member, if nothing follows it.'}
types:
  trailer:
    seq:
      - {id: crc, type: u4, doc: The CRC-32 of the content.}
      - {id: len_unpacked, type: u8}
      - {id: len_member, type: u8, doc: With its header and trailer.}
