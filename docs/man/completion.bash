# shellcheck shell=bash
# Completion for rpexact and rpverify. Flags, their values and presets come from the program itself.

_rpkit_presets() {
    "$1" --list | cut -d ' ' -f 1
}

# _rpkit_values PROGRAM FLAG: those that --help lists under the flag.
_rpkit_values() {
    case $2 in
    --design) echo Type{1..7} stationary blocked classical ;;
    --direction) echo right left none ;;
    --figure-type) echo pdf svg png eps tex gp ;;
    --format) [[ $1 == *rpexact ]] && echo text csv json || echo text csv json markdown latex ;;
    --gate-field) echo rho u p h q ;;
    --size) echo column page ;;
    *) "$1" --help | awk -v flag="$2" '/^  --/ { found = $1 == flag } found && /^    / { print $1 }' ;;
    esac
}

_rpkit() {
    local program=${1/#\~/$HOME} word=$2 flag=$3 form options=()
    [[ $flag != = ]] || flag=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $flag != --* ]] ||
        form=$("$program" --help | cut -c 1-22 | awk -v flag="$flag" '$1 == flag { print $2 }')

    if [[ $form == FILE* || $form == DIR ]]; then
        options=(-f)
    elif [[ $form == LIST && $word == *,* ]]; then
        options=(-P "${word%,*}," -W "$(_rpkit_values "$program" "$flag")")
        word=${word##*,}
    elif [[ $form && $flag != --problem ]]; then
        options=(-W "$(_rpkit_values "$program" "$flag")")
    elif [[ $word == -* ]]; then
        options=(-W "$("$program" --help | awk '/^  --/ { print $1 }')")
    elif [[ $program == *rpverify && $COMP_CWORD -eq 1 ]]; then
        options=(-f -W "run compare stress paper $(_rpkit_presets "$program")")
    else
        options=(-f -W "$(_rpkit_presets "$program")")
    fi
    mapfile -t COMPREPLY < <(compgen "${options[@]}" -- "$word")
}

complete -o filenames -F _rpkit rpexact rpverify
