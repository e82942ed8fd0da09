package maxccut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import maxccut.graph.Coloring;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * In the tables of cases, a tilde stands for a line break. Most hold the QUBO 7.5 − x − 2y + 4xy,
 * or one like it.
 */
class ModelFilesTest {
  /** Takes a file's extension and flags, as in {@code txt qubo}. */
  private static GraphFile read(String text, String how) {
    Problem problem =
        how.contains(" qubo") ? Problem.QUBO : how.contains(" ising") ? Problem.ISING : null;
    return Samples.read(
        text.replace('~', '\n'),
        "m." + how.split(" ", 2)[0],
        new ModelOptions(
            problem,
            how.contains(" maximize"),
            how.contains(" symmetric"),
            how.contains(" offset") ? BigDecimal.TEN : null,
            how.contains(" scale") ? BigDecimal.valueOf(-2) : null));
  }

  /** Returns the objective of each assignment, and checks that the graph's cuts agree. */
  private static String objectives(GraphFile file) {
    QuadraticModel model = file.model().orElseThrow();
    int n = file.graph().vertexCount();
    List<String> all = new ArrayList<>();
    for (int bits = 0; bits < 1 << (n - 1); bits++) {
      int set = bits;
      Coloring coloring = Coloring.of(2, IntStream.range(0, n).map(v -> set >> v & 1).toArray());
      assertThat(model.objectiveOf(file.graph().value(coloring)))
          .isEqualTo(model.objective(coloring));
      all.add(model.objective(coloring).toPlainString());
    }
    return (model.maximizes() ? "max " : "") + String.join(" ", all);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          `# offset 7.5~0 0 -1~1 1 -2~0 1 4` => txt qubo
          0 0 -1~1 1 -2~0 1 4~% Constant term: 7.5 => txt qubo
          0 -1~1 -2~0 1 4~constant = 7.5 => txt qubo
          a a -1~OFFSET 7.5~b b -2~a b 4 => txt qubo
          i,j,q~0,0,-1~1,1,-2~0,1,4~offset,,7.5 => csv qubo
          offset;7,5;~0;0;-1~1;1;-2~0;1;4 => csv qubo
          offset: 7.5~,a,b~a,-1,4~b,0,-2 => csv qubo
          %%MatrixMarket matrix coordinate real symmetric~% offset 7.5~2 2 3~1 1 -1~2 2 -2~2 1 2 => mtx qubo
          `# vartype=BINARY~# offset=7.5~0 0 -1~1 1 -2~0 1 4` => coo
          c scale : 0.5~c offset : 15~p qubo 0 2 2 1~0 0 -2~1 1 -4~0 1 8 => qubo
          `# maximize x~# ObjectiveOffset 7.5~# Vars Non-zeros~2 3~1 1 -1~1 2 2~2 2 -2` => txt
          c ObjectiveOffset 7.5~p 2 3~0 0 -1~0 1 2~1 1 -2 => qs qubo symmetric
          \\ a comment~Minimize~ obj: - x - 2 y + [ 8 x * y ] / 2 + 7.5~Subject To~Binary~ x y~End => txt
          MIN obj: [ -2 x[0,-1]^2 + 8x[0,-1]*y]/2 -2y+7.5 Constant~BOUNDS~ Constant = 1~0 <= y <= 1~BINARIES x[0,-1]~GENERALS~y~END => lp
          min~obj:~-1 x~-2 y~+7.5 ONE_VAR_CONSTANT~+ [~+8 x * y~] / 2~s.t.~c_e_ONE_VAR_CONSTANT:~+1 ONE_VAR_CONSTANT~= 1~binary~x~y~end => lp qubo
          \\* constant term = 7.5 *\\~Minimize~ - x + y - [ 6 y * z - 8 x * y ]/2~Bounds~z >= 1~-inf <= x <= +infinity~Bin~x y z~End => lp
          ! a comment~tiny~QBN~minimize~2~2 # terms~2 1 8~1 1 2~-2.0~0~7.5~1E+30~0~0~0~0~0~0 => txt
          tiny~QIB~Minimize~2~1~2 1 8~0~2~1 -1~2 -2~7.5~1D20~0~0~1~0~0~0~0~0~2~1 a~2 b~0 => qplib
          {"variable_ids": [3, 8], "variable_domain": "boolean", "scale": 0.5, "offset": 15, "linear_terms": [{"id": 3, "coeff": -2}, {"id": 8, "coeff": -4}], "quadratic_terms": [{"id_tail": 3, "id_head": 8, "coeff": 8}]} => json
          {"type": "AdjVectorBQM", "variable_type": "BINARY", "offset": 7.5, "variable_labels": [1, "1"], "linear_biases": [-1, -2], "quadratic_biases": [4], "quadratic_head": [0], "quadratic_tail": [1]} => json
          {"offset": 7.5, "qubo": {"shape": [2, 2], "row": [0, 0, 1], "col": [0, 1, 1], "data": [-1, 4, -2]}} => json qubo
          {"linear": [-1, -2], "quadratic": [[0, 4.0], [0, 0]], "constant": 7.5, "vartype": "BINARY"} => json
          {"h": {"a,b": -1, "c": -2}, "J": [["a,b", "c", 4]], "offset": 7.5} => json qubo
          {"h": {"(0, 0)": -1, "(0, 1)": -2}, "J": {"((0, 0), (0, 1))": 4}, "offset": 7.5} => json qubo
          {"0,0": -1, "1,1": -2, "0,1": 4, "offset": 7.5} => json qubo
          {"problem": {"type": "pubo", "terms": [{"c": -1, "ids": [0]}, {"c": -2, "ids": [1]}, {"c": 4, "ids": [0, 1]}, {"c": 7.5, "ids": []}]}} => json
          offset = 7.5~Q = {(0, 0): -1, (1, 1): -2, (0, 1): 4} => txt qubo
          h = [-1, -2]~J = {(0, 1): 4}~offset = 7.5 => txt qubo
          ({'a,b': -1, 'c': -2}, {('a,b', 'c'): 4}, 7.5) => txt qubo
          {('x', 0): -1, ('x', 1): -2, (('x', 0), ('x', 1)): 4, (): 7.5} => txt qubo
          ({((0, 0), (0, 0)): -1, (0, 0): -2, ((0, 0), 0): 4}, 7.5) => txt qubo
          ({('01', '01'): -1, ('1', '1'): -2, ('01', '1'): 4}, 7.5) => txt qubo
          ({(' a', ' a'): -1, ('a', 'a'): -2, (' a', 'a'): 4}, 7.5) => txt qubo
          DictBQM({(0, 1, 2): -1, (0, '1', 2): -2}, {((0, 1, 2), (0, '1', 2)): 4}, offset=7.5, vartype='BINARY') => txt
          x[0,1] -1~x[0,2] -2~x[0,1] x[0,2] 4~# offset 7.5 => txt qubo
          {"graph": {"offset": 7.5}, "nodes": [{"id": "a", "bias": -1}, {"id": "b", "bias": -2}], "links": [{"source": "a", "target": "b", "bias": 4}]} => json qubo
          graph [ offset 7.5 node [ id 0 bias -1 ] node [ id 1 bias -2 ] edge [ source 0 target 1 bias 4 ] ] => gml qubo
          graph { offset=7.5; a [h=-1]; b [h=-2]; a -- b [coupling=4] } => dot qubo
          <graphml><key id="o" for="graph" attr.name="offset"/><key id="n" for="node" attr.name="bias"/><graph><data key="o">7.5</data><node id="a"><data key="n">-1</data></node><node id="b"><data key="n">-2</data></node><edge source="a" target="b" weight="4"/></graph></graphml> => xml qubo
          """)
  void readsOneModel(String text, String how) {
    assertThat(objectives(read(text, how))).isEqualTo("7.5 6.5 5.5 8.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          `# offset 7.5~0 1 4` => txt qubo offset scale => -20 -20 -20 -28 => offset 10, all times -2
          offset 3~offset b 4 => txt qubo => 0 3 0 7 => 2 variables
          {"Q": {"0,1": 4}, "sense": "max"} => json qubo => max 0 0 0 4 => maximizing
          name: t~type: sk~size: 2~1 2 4 => txt ising => -4 4 4 -4 => all times -1
          2 1~1 2 4 => sg ising => -4 4 4 -4 => all times -1
          2 1~1 2 4 => sg ising maximize => max 4 -4 -4 4 => maximizing
          2 1~1 2 4 => qs => 0 0 0 8 => stands for its mirror
          Maximize~x + 2 y~Binary~x y~End => lp => max 0 1 2 3 => maximizing
          BinaryQuadraticModel({(0, 1): 1, (0, 2): 2}, {}, 0, 'BINARY') => txt => 0 1 2 3 => 2 variables
          """)
  void saysWhatItMadeOfIt(String text, String how, String objectives, String note) {
    GraphFile file = read(text, how);

    assertThat(objectives(file)).isEqualTo(objectives);
    assertThat(file.summary()).contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          `# offset 1~# constant 2~0 1 4` => txt qubo => line 2: the file states the offsets 1 and 2
          bias 7.5~0 1 4~1 2 3 => txt qubo => line 1: 'bias 7.5' is no entry
          2 4 7.5~1 1 1~1 2 1~2 1 1~2 2 1 => txt qubo => or the counts with a constant
          x1*x2 3~x1 -1 => txt qubo => looks like a product
          Z0 Z1 3~I 2 => txt ising => Pauli's identity
          zzi 1~izz 2~zzi 3 => txt ising => Pauli strings
          [('ZZ', [0, 1], 1.0), ('Z', [1], 2.0)] => txt ising => Pauli strings
          7.5~0 1 4~0 0 -1 => txt qubo => line 1: '7.5' is no count
          ZZI 1~IZZ 2 => txt => Pauli strings
          pauli,coefficient~ZZI,1~XIX,2 => csv ising => Pauli strings
          1.0 * ZZI~+ 0.5 * IZZ => txt ising => Pauli strings
          SparsePauliOp(['ZZI', 'IZZ'], coeffs=[1.+0.j, 2.+0.j]) => txt ising => Pauli strings
          {"ZZ": 1, "IZ": 2} => json ising => Pauli strings
          0.5 [Z0 Z1] +~-1.0 [Z1] => txt ising => Pauli strings
          [[0, 1, 2], [1, 5]] => json qubo => neither a square matrix nor a list
          [(0, 1, 2), (1, 5)] => json qubo => need values
          {"h": {"0": 1}, "J": {"0,1": 2}} => json => pass --problem qubo or --problem ising
          {"h": [1, 2], "J": {"1,2": 2}} => json ising => the variables 0 to 1
          {"Q": {"0,1": 2}, "constraints": [[1, 1]]} => json qubo => has constraints
          Min~x + y~Subject To~c: x + y >= 1~Binary~x y~End => lp => line 4: this LP model has constraints
          Min~x + y~Binary~x~End => lp => 'y' of this LP model is not binary
          Min~x~Bounds~x <= 2~General~x~End => lp => 'x' of this LP model is not binary
          Min~x + [ x * y * z ] / 2~Binary~x y z~End => lp => is not quadratic
          Min~x + [ x * y ]~Binary~x y~End => lp => expected '/ 2'
          Min~x 2 y~Binary~x y~End => lp => line 2: expected + or -
          Min~x~Binary~x => lp => is the file truncated?
          Min~x~Binary~x~End => lp maximize => the file says to minimize
          t~QBL~minimize~2~1 => txt => line 2: this QPLIB model of type QBL has constraints
          t~QCN~minimize~2 => txt => not binary
          t~QBN~minimize~2~1~2 1 8~1 1 2~0~0 => txt => line 7: expected the default
          t~QBN~minimize~2~1~2 1 8~0~0~7 => txt => is the file truncated?
          2 2~1 2 4~2 2 => qs => line 3: expected 'i j q'
          2 3~1 2 4~2 2 1 => qs => announces 3 entries
          DIMODCQM => cqm => may have constraints
          {"type": "SampleSet", "variable_labels": []} => json => dimod's 'SampleSet'
          """)
  void refuses(String text, String how, String cause) {
    assertThatThrownBy(() -> read(text, how))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
