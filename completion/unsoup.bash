# shellcheck shell=bash
# Bash completion for unsoup. Commands, flags and rules come from the program, so they match it.

_unsoup_words() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -P "${3-}" -W "$1" -- "$2")
}

_unsoup() {
    local program=$1 word=$2 flag=$3 command=() commands each lint=
    COMPREPLY=()
    if [[ $word == = ]]; then
        word=
    elif [[ $flag == = ]]; then
        flag=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    commands=$("$program" --help 2>/dev/null | sed -n '/^Other commands/,/^$/s/^  \([a-z]*\) .*/\1/p')
    for each in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $'\n'$commands$'\n' == *$'\n'"$each"$'\n'* ]] && command=("$each") && break
    done

    case $flag in
    --doctype) _unsoup_words 'strict transitional 1.1 html5 auto any' "$word" ;;
    --encoding)
        _unsoup_words 'utf-8 utf-16le utf-16be windows-1250 windows-1251 windows-1252 iso-8859-2
            iso-8859-15 koi8-r shift_jis euc-jp euc-kr gbk big5' "$word" ;;
    --format)
        _unsoup_words "$("$program" "${command[@]}" --help |
            sed -n 's/.*--format .* one of \([^;]*\);.*/\1/p' | tr '|' ' ')" "$word" ;;
    --disable)
        each=${word##*,}
        [[ ${command[0]-} == lint ]] && lint=1
        _unsoup_words "$("$program" rules ${lint:+--lint} | awk '!seen[$1]++ { print $1 }')" "$each" "${word%"$each"}" ;;
    -j | --jobs | --max-size | --element | --xpath | --exclude | --include) compopt +o default 2>/dev/null ;;
    --root) compopt +o default -o dirnames 2>/dev/null ;;
    -o | --output | --dtd | --rules | --files-from | --report | --browser) ;; # Bash offers file names.
    *)
        if [[ $word == -* ]]; then
            _unsoup_words "$("$program" "${command[@]}" --help |
                sed -n '/^Flags/,/^$/s/^  \(-.,\)\{0,1\} *\(--[a-z-]*\).*/\2/p')" "$word"
        elif ((COMP_CWORD == 1)); then
            compopt -o filenames 2>/dev/null
            mapfile -t COMPREPLY < <(compgen -f -- "$word")
            _unsoup_words "$commands" "$word"
        fi ;;
    esac
}

complete -o default -F _unsoup unsoup
