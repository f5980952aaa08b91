meta:
  id: peek
  title: The word that comes next
  endian: le
doc: Takes up no space. It lets a list end at what follows it, where nothing gives its length.
params:
  - {id: ofs_stored, type: s8}
instances:
  is_there: {value: ofs_stored >= 0 and ofs_stored + 4 <= _io.size}
  stored: {pos: ofs_stored, type: u4, if: is_there}
  word: {value: 'is_there ? stored : 0', doc: Zero outside the data.}
