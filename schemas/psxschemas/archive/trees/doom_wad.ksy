meta:
  id: doom_wad
  title: Doom WAD archive
  file-extension: wad
  endian: le
  bit-endian: le
  encoding: ASCII
doc: Named lumps, with the directory at the end. Those between empty lumps such as `F_START` and `F_END` are a folder.
doc-ref: https://psx-spx.consoledev.net/cdromfileformats/
-psx:
  family: archive
  games: [Doom, Final Doom, A.D. Cop]
  evidence: spec
  detect:
    magic: {any-of: [IWAD, PWAD, PACK]}
    require: >-
      ofs_directory >= 12 and (signature != "PACK" or ofs_directory + num_lumps * 16 <= _io.size and num_lumps > 0)
  members:
    each: directory.lumps
    if: not _.is_end and _.name != "ENDOFWAD"
    name: '_.is_start ? _.name.without_suffix("_START") : _.name'
    offset: _.ofs_body
    size: _.len_stored
    end: '_.ofs_body < ofs_directory ? ofs_directory : _io.size'
    codec: {use: doom_lzss, if: _.is_packed, size: _.len_body}
    children: {if: _.is_start, each: _.lumps}
seq:
  - {id: signature, type: str, size: 4}
  - {id: num_lumps, type: u4}
  - {id: ofs_directory, type: u4}
instances:
  directory: {pos: ofs_directory, size: num_lumps * 16, type: directory}
types:
  directory:
    seq:
      - {id: lumps, type: lump, repeat: eos}
  lump:
    seq:
      - {id: ofs_body, type: u4}
      - {id: len_body, type: u4, doc: Once unpacked.}
      - {id: initial, type: b7}
      - {id: is_packed, type: b1}
      - {id: rest, type: strz, size: 7}
      - {id: lumps, type: lump, repeat: until, repeat-until: _.is_end or _io.eof, if: is_start and not _io.eof}
    instances:
      name: {value: '[initial].as<bytes>.to_s("ASCII") + rest'}
      len_stored: {value: len_body, if: not is_packed}
      is_start:
        value: >-
          len_body == 0 and rest.length >= 6 and rest.substring(rest.length - 6, rest.length) == "_START"
      is_end: {value: 'len_body == 0 and rest.length >= 4 and rest.substring(rest.length - 4, rest.length) == "_END"'}
