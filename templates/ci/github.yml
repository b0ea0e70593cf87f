# Confere as memórias de cálculo e comenta, em cada pull request, o que mudou nos resultados.
#
# O memo não está no PyPI: o pacote que lá tem esse nome é de outra pessoa. Em Settings > Secrets
# and variables > Actions > Variables, crie MEMO_ORIGEM com o endereço de onde instalá-lo, como
# git+https://SERVIDOR/memo.git@VERSÃO, ou com o endereço ou o caminho de um arquivo .whl.
name: Memórias de cálculo

on:
  pull_request:
  push:
    branches: [main, master]

permissions: {}

# Uma execução antiga não deve sobrescrever o comentário de uma nova.
concurrency:
  group: memo-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  memo:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pull-requests: write # só para o comentário
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # `memo diff` precisa do histórico
          persist-credentials: false

      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"

      - name: Instalar o memo
        id: instalar
        env:
          # Se os pull requests de forks não receberem a variável, escreva aqui o próprio endereço.
          MEMO_ORIGEM: ${{ vars.MEMO_ORIGEM }}
        run: |
          case "$MEMO_ORIGEM" in
            git+*://* | *.whl | *.whl#*) python -m pip install --quiet -- "$MEMO_ORIGEM" ;;
            *)
              echo "::error::Defina a variável MEMO_ORIGEM do repositório (Settings > Secrets and" \
                "variables > Actions > Variables) com git+https://… ou um arquivo .whl do memo."
              exit 1
              ;;
          esac

      - name: Conferir as memórias
        id: conferir
        run: |
          memo check --frozen

      # Também quando uma verificação não atende, que é quando a comparação mais importa.
      - name: Comparar com o ramo de destino
        id: comparar
        if: ${{ !cancelled() && steps.instalar.outcome == 'success' && github.event_name == 'pull_request' }}
        run: |
          texto="$RUNNER_TEMP/diferencas.md"
          codigo=0
          memo diff "origin/$GITHUB_BASE_REF...HEAD" --markdown > "$texto" || codigo=$?
          if [ "$codigo" -gt 1 ]; then
            printf '\n**A comparação não foi concluída.** O erro está no registro da execução.\n' >> "$texto"
          fi
          cat "$texto"

          # Corta no fim de uma linha, para não partir um caractere.
          limitar() {
            if [ "$(wc -c < "$texto")" -le "$1" ]; then
              cat "$texto"
            else
              printf '**O texto foi cortado.** Está inteiro no [registro da execução](%s).\n\n' \
                "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/actions/runs/$GITHUB_RUN_ID"
              head -c "$1" "$texto" | LC_ALL=C sed '$d'
            fi
          }
          # O GitHub aceita 1 MiB no resumo, e 65.536 caracteres num comentário.
          limitar 1000000 >> "$GITHUB_STEP_SUMMARY"
          { echo '<!-- memo diff -->'; limitar 60000; } > "$RUNNER_TEMP/comentario.md"
          [ "$codigo" -le 1 ]

      # O pull request de um fork, ou do Dependabot, não pode escrever: fica só com o resumo.
      - name: Comentar no pull request
        id: comentar
        if: >-
          ${{ !cancelled() && steps.comparar.outcome != 'skipped'
          && github.event.pull_request.head.repo.full_name == github.repository
          && github.actor != 'dependabot[bot]' }}
        env:
          GH_TOKEN: ${{ github.token }}
          NUMERO: ${{ github.event.pull_request.number }}
        run: |
          base="repos/$GITHUB_REPOSITORY/issues"
          corpo="body=@$RUNNER_TEMP/comentario.md"
          anteriores=$(gh api --paginate "$base/$NUMERO/comments" --jq '.[]
            | select(.user.login == "github-actions[bot]")
            | select(.body | startswith("<!-- memo diff -->")) | .id')
          if [ -n "$anteriores" ]; then
            gh api --silent --method PATCH "$base/comments/${anteriores%%$'\n'*}" --field "$corpo"
          else
            gh api --silent --method POST "$base/$NUMERO/comments" --field "$corpo"
          fi
