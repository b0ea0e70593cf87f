# Confere as memórias de cálculo e comenta, em cada merge request, o que mudou nos resultados.
#
# Em Settings > CI/CD > Variables, crie estas duas, sem a opção "Protect variable":
# - MEMO_ORIGEM: de onde instalar o memo, como git+https://SERVIDOR/memo.git@VERSÃO, ou o endereço
#   ou o caminho de um arquivo .whl. O pacote que tem esse nome no PyPI é de outra pessoa.
# - MEMO_TOKEN (mascarada): um token de acesso do projeto, com o papel Reporter e o escopo api. No
#   GitLab.com, ele só existe nos planos pagos; no gratuito, use um token de acesso pessoal com o
#   escopo api, de uma conta criada só para isto e que seja Reporter do projeto, pois esse token vale
#   para tudo a que a conta tem acesso. Sem token, como num fork, não há comentário: a comparação
#   fica no registro e em diferencas.md.
memo:
  image: python:3.12
  interruptible: true
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    GIT_DEPTH: "0" # `memo diff` precisa do histórico
  artifacts:
    when: always
    expose_as: memo diff
    paths: [diferencas.md]
  script:
    - |
      set -eo pipefail
      case "$MEMO_ORIGEM" in
        git+*://* | *.whl | *.whl#*) python -m pip install --quiet -- "$MEMO_ORIGEM" ;;
        *)
          echo "Defina a variável MEMO_ORIGEM do projeto (Settings > CI/CD > Variables) com" \
            "git+https://… ou um arquivo .whl do memo." >&2
          exit 1
          ;;
      esac

      # A comparação é feita também quando uma verificação não atende, que é quando mais importa.
      resultado=0
      memo check --frozen || resultado=$?

      comentar() {
        api() { curl --silent --show-error --fail --header "PRIVATE-TOKEN: $MEMO_TOKEN" "$@"; }
        notas="$CI_API_V4_URL/projects/$CI_MERGE_REQUEST_PROJECT_ID/merge_requests/$CI_MERGE_REQUEST_IID/notes"
        autor=$(api "$CI_API_V4_URL/user" | python -c 'import json, sys; print(json.load(sys.stdin)["id"])')
        metodo=POST destino=$notas pagina=1
        while lista=$(api "$notas?per_page=100&page=$pagina") || exit 2; [ "$lista" != "[]" ]; do
          anterior=$(printf %s "$lista" | python -c 'if True:
            import json, sys
            minhas = (n for n in json.load(sys.stdin) if n["author"]["id"] == int(sys.argv[1]))
            print(next((n["id"] for n in minhas if n["body"].startswith("<!-- memo diff -->")), ""))
          ' "$autor")
          if [ -n "$anterior" ]; then
            metodo=PUT destino=$notas/$anterior
            break
          fi
          pagina=$((pagina + 1))
        done
        # O GitLab aceita 1.000.000 de caracteres, e executaria uma linha como /merge.
        {
          echo '<!-- memo diff -->'
          if [ "$(wc -c < diferencas.md)" -le 300000 ]; then
            cat diferencas.md
          else
            printf '**O texto foi cortado.** Está inteiro no [registro da execução](%s).\n\n' "$CI_JOB_URL"
            head -c 300000 diferencas.md | LC_ALL=C sed '$d'
          fi
        } | sed 's|^/|\\/|' | api --request "$metodo" --data-urlencode body@- "$destino" > /dev/null
      }

      if [ -n "$CI_MERGE_REQUEST_IID" ]; then
        codigo=0
        texto=$(memo diff "$CI_MERGE_REQUEST_DIFF_BASE_SHA...HEAD" --markdown) || codigo=$?
        if [ "$codigo" -gt 1 ]; then
          texto+=$'\n\n**A comparação não foi concluída.** O erro está no registro da execução.'
          resultado=$codigo
        fi
        printf '%s\n' "$texto" | tee diferencas.md
        if [ -n "$MEMO_TOKEN" ]; then
          comentar
        else
          echo "Sem a variável MEMO_TOKEN, a comparação não é comentada no merge request."
        fi
      fi
      exit "$resultado"
