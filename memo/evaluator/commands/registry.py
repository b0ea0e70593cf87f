"""The language's functions that work out their own arguments, with their pages of `memo doc`."""

from collections.abc import Callable
from inspect import cleandoc
from typing import NamedTuple

from memo.evaluator.base.values import Value
from memo.evaluator.commands import answering, finding_tables, roots, table_lookup
from memo.evaluator.commands.options import Options
from memo.evaluator.core.evaluation import Evaluation
from memo.language.calc.syntax import Call

_EFFORT = 30  # about how many operations take as long as opening a table


class Command(NamedTuple):
    work: Callable[[Options], Value]
    usage: str
    text: str
    options: tuple[str, ...] = ()  # for an editor to offer
    repeats: int = 0  # if it repeats a call, the `deepest` of `Effort.repeating`
    is_answer: bool = False

    @property
    def doc(self) -> str:
        return cleandoc(self.text)

    def run(self, evaluation: Evaluation, node: Call) -> Value:
        if evaluation.context.may_run_away:
            evaluation.context.effort.spend(_EFFORT)
        with evaluation.context.effort.repeating(self.repeats):
            return self.work(Options(evaluation, node, self.usage))


# These import much that a memo of one member never needs.
def _for_each(options: Options) -> Value:
    from memo.evaluator.commands.for_each.command import for_each

    return for_each(options)


def _size(options: Options) -> Value:
    from memo.evaluator.commands.sizing import size

    return size(options)


def _take_off(options: Options) -> Value:
    from memo.evaluator.commands.takeoff import take_off

    return take_off(options)


_EVERY = (
    Command(
        finding_tables.table,
        'tabela("nos")',
        """A tabela com a linha `Tabela: legenda {#nos}` acima, ou um arquivo CSV ou XLSX.

        Num arquivo, tabela("barras.xlsx"; planilha = "Esforços") escolhe a planilha, e
        decimal = "vírgula" ou "ponto" decide um número como 1.234. Sem `planilha`, leem-se
        juntas todas as que têm os esforços do SAP2000, do ETABS, do Robot ou do RFEM/RSTAB.
        Os títulos, e as células de um arquivo, aceitam também in, ft, lbf, kip, psi, ksi e psf.
        """,
        ("planilha", "decimal"),
    ),
    Command(
        table_lookup.find_row,
        'procurar(T; Telha = "TP40")',
        """A única linha da tabela que tem esses valores; as colunas são os seus campos.""",
    ),
    Command(
        table_lookup.between_rows,
        "interpolar(T; L = 2 m)",
        """Uma linha entre duas, pelo último argumento; os anteriores escolhem as linhas.""",
    ),
    Command(
        table_lookup.column,
        'coluna(T; "L")',
        """Uma coluna, como lista. Num argumento de para_cada, coluna("L") é a célula da linha.""",
    ),
    Command(
        roots.zero,
        "zero(f; a; b)",
        """O valor entre a e b em que a fórmula f se anula; tem de haver um só.

        A incógnita é o primeiro parâmetro de f; os outros vão pelo nome, depois de b.
        """,
        repeats=1,
    ),
    Command(
        _for_each,
        "para_cada(barra; T; …)",
        """Uma verificação, ou uma rotina, em cada peça de uma tabela.

        Uma coluna vai para o argumento do mesmo nome; Perfil e Aço, para P e S. Os outros
        argumentos vão na chamada, e podem usar coluna("título"). Várias tabelas juntam-se pelo
        nome das peças.

        Na tabela de esforços do SAP2000, do ETABS, do Robot ou do RFEM/RSTAB, as peças, as
        combinações, os eixos e os sinais são reconhecidos:
          para_cada(barra; tabela("barras"); tabela("esforcos.xlsx"); S = S)
        Envoltórias, casos sem combinar, torção e o que ficar sem verificação dão um aviso.

        O resultado de analise.no, ou de analise.ponto, é uma tabela com todas as combinações:
          para_cada(base; analise.no(R; "A; D"); H = coluna("R_x"); …)

        Opções:
          combinações   as que se verificam, separadas por ;: "ELU*; 101 a 117"
          sinal_N   "tração positiva" ou "compressão positiva"; obrigatória se a tabela tem N,
                    a menos que uma função da biblioteca o receba com um sinal já conhecido
          peça, combinação, posição, grupo   coluna("título"), se o título não é um dos usuais
          ignorar   os títulos das colunas que não se usam, separados por ;
          detalhar  "todas", ou os nomes das peças cujos passos se imprimem, além das piores
          mostrar   campos do resultado, para mais colunas; cada um fica também como uma lista
          norma     a dos nomes de perfis e de aços, para uma rotina

        Campos: taxa, ok e os de `mostrar`; com uma fórmula, a lista `valor`.
        """,
        (
            *("combinações", "sinal_N", "peça", "combinação", "posição", "grupo"),
            *("ignorar", "detalhar", "mostrar", "norma"),
        ),
        repeats=2,
    ),
    Command(
        _size,
        'dimensionar(viga; "W"; …)',
        """O perfil mais leve de uma família que cumpre uma verificação, ou uma rotina.

        O perfil é o primeiro argumento dela; os outros vão pelo nome. A família é um ou mais
        padrões de `memo sections`, separados por ;, ou uma tabela com a coluna Perfil.

        Opções: altura_min, altura_max e norma.
        Campos: perfil, taxa, ok e os da verificação.
        """,
        ("altura_min", "altura_max", "norma"),
        repeats=2,
    ),
    Command(
        _take_off,
        "quantitativo(T; …)",
        """O comprimento e a massa de aço, por perfil, das peças de tabelas ou de modelos.

        As colunas são Perfil, Comprimento (ou L) e, se houver, Peça, Aço e Quantidade. As barras
        de um modelo de `analise` somam-se também por grupo, com as suas mísulas.

        Opções: acréscimo, para chapas e ligações; quantidade, de cada modelo; e norma.
        Campos: massa_perfis e massa, que inclui o acréscimo.
        """,
        ("acréscimo", "quantidade", "norma"),
    ),
    Command(
        answering.justify,
        'justificar("texto"; peça = "V1"; motivo = "…")',
        """Responde a um item não verificado, ou a um aviso, por parte do seu texto.

        O item sai da lista, e vai com o seu `motivo` para a tabela final. `peça` é um escopo, um
        perfil ou linhas de uma tabela, separadas por ;. Sem ela, vale o escopo da chamada.
        É um erro se nada corresponde, e não muda uma verificação que não atende.
        `memo check --pendencias` dá as linhas prontas.
        """,
        ("peça", "motivo"),
        is_answer=True,
    ),
    Command(
        answering.confirm,
        'conferido("gamma_M3"; fonte = "…")',
        """Declara que o autor conferiu na norma um valor ou uma regra "por confirmar".

        Vale para a memória inteira, e não muda nenhum valor. É um erro se a memória não usa essa
        chave, salvo se a linha vem de um `incluir`. `memo check --pendencias` dá as chaves.
        """,
        ("fonte",),
        is_answer=True,
    ),
)
COMMANDS = {command.usage.partition("(")[0]: command for command in _EVERY}
