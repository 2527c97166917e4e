program_sources = []
subdir('messages')
subdir('files')
subdir('request')
subdir('report')
subdir('batch')
subdir('lint')
subdir('verify')
subdir('cli')

program = executable('unsoup', program_sources, dependencies: [teach_dependency, jansson], install: true)
