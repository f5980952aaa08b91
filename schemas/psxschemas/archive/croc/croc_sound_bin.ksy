meta:
  id: croc_sound_bin
  title: Croc music pack
  imports: [../shared/sized_chunk]
  endian: le
  encoding: ASCII
doc: A SEQ file, which REVERB.BIN lacks, then a VH file and its VB file.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: ['Croc: Legend of the Gobbos']
  evidence: spec
  detect:
    magic: {any-of: [pQES, pBAV], at: 4}
    require: len_first >= 15 and ofs_header + 8 < _io.size and header_tag == "pBAV" and header.len_body >= 0x820
  members:
    - {if: has_song, name: '"SOUND.SEQ"', body: song.body}
    - {name: '"SOUND.VH"', body: header.body}
    - {name: '"SOUND.VB"', body: samples}
seq:
  - {id: song, type: sized_chunk, if: has_song}
  - {id: header, type: sized_chunk}
  - {id: samples, size-eos: true}
instances:
  len_first: {pos: 0, type: u4}
  first_tag: {pos: 4, type: str, size: 4}
  has_song: {value: first_tag == "pQES"}
  ofs_header: {value: 'has_song ? 4 + len_first : 0'}
  header_tag: {pos: ofs_header + 4, type: str, size: 4}
