meta:
  id: parasite_eve_2_chunks
  title: Parasite Eve 2 chunked member
  endian: le
doc: Typed chunks of whole sectors, which most files of a CDF archive consist of.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Parasite Eve 2]
  evidence: spec
  detect:
    require: >-
      chunks[0].kind <= 7 and chunks[0].reserved == 0 and (chunks[0].more == 1 or chunks[0].more == 0xff)
      and chunks[0].len_used > 0 and chunks[0].len_used <= 0x800 and chunks[0].num_sectors * 0x800 <= _io.size
      and chunks.all(_.kind <= 7 and _.reserved == 0) and chunks.last.more == 0xff
    parents: [parasite_eve_2_cdf, parasite_eve_2_hed]
  members:
    each: chunks
    name: 'dec(_index, 4) + [".pe2pkg", ".pe2img", ".pe2clut", "", ".pe2cap2", ".bs", ".spk", ".txt"][_.kind]'
    body: _.body
seq:
  - {id: chunks, type: chunk, repeat: until, repeat-until: _.more != 1}
types:
  chunk:
    seq:
      - id: kind
        type: u1
        doc: 0 is a room, 1 a picture, 2 a palette, 4 captions, 5 backgrounds, 6 music and 7 text.
      - {id: more, type: u1, doc: '1, or FFh in the last chunk.'}
      - {id: len_used, type: u2, doc: 'Usually 800h, sometimes 500h or 600h. Its meaning is unknown.'}
      - {id: num_sectors, type: u4}
      - {id: address, type: u4, doc: Zero except for a room.}
      - {id: reserved, type: u4}
      - {id: body, size: num_sectors * 0x800 - 16}
