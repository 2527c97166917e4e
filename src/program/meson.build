program_sources = []
subdir('messages')
subdir('files')
subdir('request')
subdir('report')
subdir('batch')
subdir('lint')

# The playground is built from the folders above this line.
subdir('playground')
if is_for_browser
  subdir_done()
endif

subdir('verify')
subdir('cli')

program = executable('unsoup', program_sources, dependencies: [teach_dependency, jansson], install: true)
