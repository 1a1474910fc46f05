# Bash completion for atg and atg-check. It reads commands, flags and choices from --help.
# shellcheck shell=bash

_atg() {
    local program=${1/#\~\//$HOME/} word=$2 previous=$3 command=() choices value
    COMPREPLY=()
    if [[ ${program##*/} != atg-check ]]; then
        if ((COMP_CWORD == 1)) || [[ $COMP_CWORD == 2 && $previous == help ]]; then
            choices=$("$program" --help 2>/dev/null |
                sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\).*/\1/p')
            [[ $word != -* ]] || choices='--help --version'
            mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
            return
        fi
        command=("${COMP_WORDS[1]}")
    fi

    # Bash splits --flag=value into three words.
    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    local flags
    flags=$("$program" "${command[@]}" --help 2>/dev/null |
        sed -n 's/^  \(--[a-z][a-z0-9-]*\( [^ ][^ ]*\)\{0,1\}\).*/\1/p')
    value=$(awk -v flag="$previous" '$1 == flag { print $2 }' <<<"$flags")

    # Choices are in lower case; H|H1:H2 is a pattern.
    if [[ $value == [[:lower:]]*'|'* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "${value//|/ }" -- "$word")
    elif [[ -z $value && $word == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$(cut -d ' ' -f 1 <<<"$flags")" -- "$word")
    elif [[ $COMP_CWORD == 2 && $previous == gen ]]; then
        choices=$("$program" gen list 2>/dev/null | sed 's/ .*//')
        mapfile -t COMPREPLY < <(compgen -W "list $choices" -- "$word")
    else
        compopt -o default
    fi
}

complete -F _atg atg atg-check
