meta:
  id: alone_in_the_dark_chunks
  title: Alone in the Dark chunk file
  imports: [../shared/peek]
  endian: le
  bit-endian: le
  encoding: ASCII
doc: |
  Seven kinds of chunk, unaligned, of which none states its size in the same way. The sequences and sound banks in
  MIDB and DSND chunks are members of their own; any other chunk is a member as a whole.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Alone in the Dark: The New Nightmare']
  evidence: spec
  detect:
    magic: {any-of: [VRAM, G3DB, DRAM, WEAP, HAND, MIDB, DSND]}
    require: chunks.size > 0
  members:
    each: chunks
    folder: '_.id == "MIDB" or _.id == "DSND" ? _.id : ""'
    members:
      - {if: not present(_.bank), name: _.id, offset: _._offset, size: _.next.ofs_stored - _._offset}
      - {each: _.songs, name: _.name, offset: _._offset, size: _.len_body + 12}
      - {if: present(_.bank), name: '"bank"', offset: _.bank._offset, size: _.next.ofs_stored - _.bank._offset}
seq:
  - {id: chunks, type: chunk, repeat: until, repeat-until: _.next.word == 0}
types:
  chunk:
    seq:
      - id: id
        type: str
        size: 4
        valid: {any-of: ['"VRAM"', '"G3DB"', '"DRAM"', '"WEAP"', '"HAND"', '"MIDB"', '"DSND"']}
      - {id: first, type: peek(_io.pos)}
      - id: body
        if: id != "VRAM" or first.is_there and first.word <= 1
        doc: An empty VRAM chunk may be its id alone.
        type:
          switch-on: id
          cases:
            '"VRAM"': texture
            '"G3DB"': models
            '"DRAM"': data
            '"WEAP"': weapon
            '"HAND"': hand
            '"DSND"': sounds
      - {id: unknown, type: u1, if: id == "MIDB", doc: 0 or 1.}
      - {id: num_songs, type: u1, if: id == "MIDB"}
      - {id: num_blocks, type: u1, if: id == "MIDB"}
      - {id: blocks, size: num_blocks * 0x80, if: id == "MIDB", doc: Mostly FFh.}
      - {id: songs, type: song, repeat: expr, repeat-expr: num_songs, if: id == "MIDB"}
      - {id: bank, type: bank, if: id == "MIDB" or id == "DSND"}
      - {id: next, type: peek(_io.pos)}
  texture:
    seq:
      - {id: has_tags, type: u4}
      - {id: num_tags, type: u4, if: has_tags == 1}
      - {id: tags, type: tag, repeat: expr, repeat-expr: num_tags, if: has_tags == 1}
      - {id: rows, type: row, repeat: until, repeat-until: _.width == 0}
  tag:
    seq:
      - {id: name, type: strz, size: 8}
      - {id: value, size: 8}
  row:
    doc: One line of video memory.
    seq:
      - {id: width, type: b9}
      - {id: unknown_1, type: b1}
      - {id: top, type: b9}
      - {id: unknown_2, type: b1}
      - {id: left, type: b10}
      - {id: unknown_3, type: b2}
      - {id: pixels, size: width * 2}
  models:
    seq:
      - {id: unknown, type: u4, doc: 0 to 2.}
      - {id: contents, type: data}
  data:
    seq:
      - {id: len_body, type: u4, doc: May be odd.}
      - {id: num_entries, type: u4}
      - {id: body, size: len_body}
      - {id: entries, size: num_entries * 4}
  weapon:
    seq:
      - {id: len_stated, type: u4, doc: Seems to be 10h less than the chunk.}
      - {id: body, size: len_stated + 8}
  hand:
    seq:
      - {id: len_stated, type: u4, doc: Seems to be 0Ch less than the chunk.}
      - {id: reserved, size: 8}
      - {id: body, size: len_stated - 4, doc: 'Four words that look like colours, and one of flags.'}
  sounds:
    seq:
      - {id: unknown, type: u4, doc: 0 or 2.}
  song:
    seq:
      - {id: len_body, type: u4}
      - {id: name, type: strz, size: 8}
      - {id: body, size: len_body, doc: Starts with `DSEQ`.}
  bank:
    seq:
      - {id: signature, contents: VABp}
      - {id: unknown, size: 8}
      - {id: len_samples, type: u4}
      - {id: num_programs, type: u2}
      - {id: num_tones, type: u2}
      - {id: num_sizes, type: u2}
      - {id: unused, size: 6}
      - {id: lists, size: (num_programs + num_tones) * 0x10 + num_sizes * 2}
      - {id: samples, size: len_samples}
