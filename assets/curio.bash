# shellcheck shell=bash
# Bash completion for curio. File names are left to the shell.

_curio() {
  local word=${COMP_WORDS[COMP_CWORD]} choices='' command=${COMP_WORDS[1]}
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    --machine) choices=$("$1" list | sed -n '2,/^$/s/ .*//p') ;;
    --engine) choices='auto interpreter jit' ;;
    --language) choices='asm c' ;;
    --clock) choices=max ;;
    -D | -I | -o | --output | --listing | --max-* | --input | --record | --*-state | --screenshot | --audio | --report | --peek | \
      --break | --trace | --profile | --id | --memory | --entry | --sp | --disk | --with | --files | --title | --picture | --from) ;;
    *)
      if [[ $word != -* ]]; then
        choices=$("$1" list | sed -n 's|^\([^ ]*/[^ ]*\) .*|\1|p')
        ((COMP_CWORD > 1)) || choices+=' run new export asm disasm list lsp dap'
        compopt -o filenames 2>/dev/null
        mapfile -t COMPREPLY < <(compgen -f -- "$word")
      elif [[ $command == asm ]]; then
        choices='--output --machine --listing --memory -D -I -O0 -Og -O2 --checks --no-checks --help'
      elif [[ $command == new ]]; then
        choices='--machine --language --from --help'
      elif [[ $command == export ]]; then
        choices='--output --machine --title --no-sources --picture --bare --no-rewind --quirks --clock --engine
          --max-steps --max-frames --input --load-state --peek --memory --entry --sp --disk --with
          --id -D -I -O0 -Og -O2 --checks --no-checks --help'
      elif [[ $command == lsp || $command == dap ]]; then
        choices=--help
      elif [[ $command == disasm ]]; then
        choices='--machine --help'
      else
        choices='--machine --quirks --headless --keep-open --clock --engine --max-steps --max-frames --input --record
          --load-state --save-state --screenshot --audio --report --peek --debug --break --trace --memory --entry --sp
          --disk --with --files --id --profile -D -I -O0 -Og -O2 --checks --no-checks --help --version'
      fi
      ;;
  esac
  mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _curio curio
