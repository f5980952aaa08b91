# A working start: it reads a count, then a table of names, offsets and sizes. Change it to match your files,
# and try it with:  psxformats schema check {{ id }}.ksy SAMPLE
# Layouts: https://doc.kaitai.io/user_guide.html    Every card key: psxformats schema reference
meta:
  id: {{ id }}
  title: {{ title }}
  file-extension: pak
  endian: le
  encoding: ASCII
doc: A counted table of named files.

# The card says how the format is recognised, and what its fields mean.
-psx:
  family: archive
  games: []
  # Change this to `real` once files from the game come out right.
  evidence: spec
  detect:
    # What is true of every such file, and of few others. A field with `contents` is a signature, and says more.
    require: num_files > 0 and num_files < 10000 and files[0].ofs_body >= 4 + num_files * 20
  members:
    each: files  # Below, `_` is one entry of this list.
    name: _.name  # Leave it out, and members are numbered.
    offset: _.ofs_body  # Leave it out, and each follows the one before.
    size: _.len_body  # Leave it out, and each reaches to the next.
    # codec: {use: zlib, if: _.len_unpacked != 0, size: _.len_unpacked}

# The layout.
seq:
  - {id: num_files, type: u4}
  - {id: files, type: file, repeat: expr, repeat-expr: num_files}
types:
  file:
    seq:
      - {id: name, type: strz, size: 12}
      - {id: ofs_body, type: u4, doc: From the start of the archive.}
      - {id: len_body, type: u4}
